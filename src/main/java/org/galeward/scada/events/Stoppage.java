package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Stops that lie together. Times are in milliseconds since 1970.
 *
 * @param reach the latest end, or start of a stop without one
 * @param timedFrom the first start of a stop that has ended; above {@code timedTo} if none has
 * @param openStops how many stops have no end yet
 * @param inLogbook whether a logbook's entry has already counted it
 * @param cover null if its cause is a mode, which takes all of it
 * @param holder the first fault of a mode among its open stops, if its cause is a mode too
 */
record Stoppage(
    Cause cause,
    long start,
    long reach,
    long timedFrom,
    long timedTo,
    long openStops,
    boolean inLogbook,
    @Nullable Cover cover,
    @Nullable Cause holder) {
  /**
   * What the first stop says.
   *
   * @param mode the mode's id; empty if none matches
   */
  record Cause(boolean fault, String mode, String message, boolean warned) {
    void write(DataOutput out) throws IOException {
      out.writeBoolean(fault);
      EventStateFormat.writeText(mode, out);
      EventStateFormat.writeText(message, out);
      out.writeBoolean(warned);
    }

    static Cause read(DataInput in) throws IOException {
      return new Cause(
          in.readBoolean(),
          EventStateFormat.readText(in),
          EventStateFormat.readText(in),
          in.readBoolean());
    }
  }

  static Stoppage begin(Cause cause, long start) {
    return new Stoppage(
        cause,
        start,
        start,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        0,
        false,
        cause.mode.isEmpty() ? new Cover(start, false, List.of()) : null,
        null);
  }

  /** Adds a stop, or the part of it from this time on. */
  Stoppage with(long from, @Nullable Instant end) {
    if (end == null) {
      return new Stoppage(
          cause,
          start,
          Math.max(reach, from),
          timedFrom,
          timedTo,
          openStops + 1,
          inLogbook,
          cover,
          holder);
    }
    long to = end.toEpochMilli();
    return new Stoppage(
        cause,
        start,
        Math.max(reach, to),
        Math.min(timedFrom, from),
        Math.max(timedTo, to),
        openStops,
        inLogbook,
        cover,
        holder);
  }

  /** Notes the cause of a stop that has no end. */
  Stoppage heldBy(Cause open) {
    return holder != null || cover != null || open.mode.isEmpty()
        ? this
        : new Stoppage(cause, start, reach, timedFrom, timedTo, openStops, inLogbook, null, open);
  }

  /** Returns what keeps the turbine stopped: the first stop may have cleared, and another not. */
  Cause stillStoppedBy() {
    return holder == null ? cause : holder;
  }

  /** Changes the cover, if it has one. */
  Stoppage withCover(UnaryOperator<Cover> change) {
    return cover == null
        ? this
        : new Stoppage(
            cause,
            start,
            reach,
            timedFrom,
            timedTo,
            openStops,
            inLogbook,
            change.apply(cover),
            holder);
  }

  Stoppage runningAt(long time, EventMethod method) {
    long end = openStops > 0 ? time : Math.min(reach, time);
    return new Stoppage(cause, start, end, start, end, 0, inLogbook, cover, null)
        .withCover(old -> old.runningAt(time, method));
  }

  /** Takes a logbook's entry, which counts as one with a stoppage of its mode nearby. */
  Stoppage logged(String mode, long time, EventMethod method) {
    return cause.mode.equals(mode)
            && time - reach <= method.mergeMillis()
            && start - time <= method.mergeMillis()
        ? new Stoppage(cause, start, reach, timedFrom, timedTo, openStops, true, cover, holder)
        : withCover(old -> old.logged(mode, time, method));
  }

  /** Returns the faults that outlasted its cover, each a stoppage of its own mode. */
  List<Stoppage> uncovered() {
    return cover == null ? List.of() : cover.outlasting();
  }

  boolean isOpenFor(String mode) {
    return (openStops > 0 && stillStoppedBy().mode.equals(mode))
        || uncovered().stream().anyMatch(fault -> fault.isOpenFor(mode));
  }

  /** Returns whether it had begun, and had not ended, at a time. */
  boolean lastsUntil(long time) {
    return start < time && (openStops > 0 || reach > time);
  }

  /** Returns its downtime before a time, without that of the faults that outlasted its cover. */
  long downtimeBefore(long time) {
    long own = timedFrom > timedTo ? 0 : Math.min(timedTo, time) - timedFrom;
    return Math.max(
        0, own - uncovered().stream().mapToLong(fault -> fault.downtimeBefore(time)).sum());
  }

  ModeTally tally() {
    boolean timed = timedFrom <= timedTo;
    return new ModeTally(
        inLogbook ? 0 : 1,
        !timed && openStops > 0 ? 1 : 0,
        timed ? 1 : 0,
        downtimeBefore(Long.MAX_VALUE),
        cause.warned && !inLogbook ? 1 : 0,
        cause.warned);
  }

  void write(DataOutput out) throws IOException {
    cause.write(out);
    for (long value : new long[] {start, reach, timedFrom, timedTo, openStops}) {
      out.writeLong(value);
    }
    out.writeBoolean(inLogbook);
    if (cover != null) {
      cover.write(out);
    }
    out.writeBoolean(holder != null);
    if (holder != null) {
      holder.write(out);
    }
  }

  static Stoppage read(DataInput in, int version) throws IOException {
    Cause cause = Cause.read(in);
    long start = in.readLong();
    long reach = in.readLong();
    long timedFrom = in.readLong();
    long timedTo = in.readLong();
    long openStops = in.readLong();
    boolean inLogbook = in.readBoolean();
    Cover cover = null;
    if (cause.mode.isEmpty()) {
      // Version 1 did not tell the stops apart, so all of them so far are the cover.
      cover = version == 1 ? new Cover(reach, openStops > 0, List.of()) : Cover.read(in, version);
    }
    Cause holder = version > 1 && in.readBoolean() ? Cause.read(in) : null;
    return new Stoppage(
        cause, start, reach, timedFrom, timedTo, openStops, inLogbook, cover, holder);
  }
}
