package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * Stops that lie together. Times are in milliseconds since 1970.
 *
 * @param reach the latest end, or start of a stop without one
 * @param timedFrom the first start of a stop that has ended; above {@code timedTo} if none has
 * @param openStops how many stops have no end yet
 * @param inLogbook whether a logbook's entry has already counted it
 */
record Stoppage(
    Cause cause,
    long start,
    long reach,
    long timedFrom,
    long timedTo,
    long openStops,
    boolean inLogbook) {

  /**
   * What the first stop says.
   *
   * @param mode the mode's id; empty if none matches
   */
  record Cause(boolean fault, String mode, String message, boolean warned) {}

  static Stoppage begin(Cause cause, long start) {
    return new Stoppage(cause, start, start, Long.MAX_VALUE, Long.MIN_VALUE, 0, false);
  }

  Stoppage with(Event stop) {
    long from = stop.start().toEpochMilli();
    if (stop.end() == null) {
      return new Stoppage(
          cause, start, Math.max(reach, from), timedFrom, timedTo, openStops + 1, inLogbook);
    }
    long to = stop.end().toEpochMilli();
    return new Stoppage(
        cause,
        start,
        Math.max(reach, to),
        Math.min(timedFrom, from),
        Math.max(timedTo, to),
        openStops,
        inLogbook);
  }

  Stoppage runningAt(long time) {
    long end = openStops > 0 ? time : Math.min(reach, time);
    return new Stoppage(cause, start, end, start, end, 0, inLogbook);
  }

  Stoppage logged() {
    return new Stoppage(cause, start, reach, timedFrom, timedTo, openStops, true);
  }

  ModeTally tally() {
    boolean timed = timedFrom <= timedTo;
    return new ModeTally(
        inLogbook ? 0 : 1,
        !timed && openStops > 0 ? 1 : 0,
        timed ? 1 : 0,
        timed ? timedTo - timedFrom : 0,
        cause.warned && !inLogbook ? 1 : 0,
        cause.warned);
  }

  void write(DataOutput out) throws IOException {
    out.writeBoolean(cause.fault);
    Wire.writeText(cause.mode, out);
    Wire.writeText(cause.message, out);
    out.writeBoolean(cause.warned);
    for (long value : new long[] {start, reach, timedFrom, timedTo, openStops}) {
      out.writeLong(value);
    }
    out.writeBoolean(inLogbook);
  }

  static Stoppage read(DataInput in) throws IOException {
    return new Stoppage(
        new Cause(in.readBoolean(), Wire.readText(in), Wire.readText(in), in.readBoolean()),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readLong(),
        in.readBoolean());
  }
}
