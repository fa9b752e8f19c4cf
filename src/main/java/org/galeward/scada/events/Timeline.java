package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.scada.events.Tally.Count;
import org.jspecify.annotations.Nullable;

/**
 * Gathers one turbine's events into stoppages, an instant at a time.
 *
 * <p>A stop without an end has two futures. If the turbine is reported running again, it lasted
 * until then, and all stops in between were part of it. If not, it is open and must not hide them.
 * So the stoppage that holds it is set aside, and it and its successors are summed apart, in sums
 * that the next running-again event discards.
 *
 * <p>Events outside the period are not counted, but still end, prolong and warn of stoppages.
 */
final class Timeline {
  private static final int MAX_MESSAGE_LENGTH = 200;

  // An end that is not known yet is the latest.
  private static final Comparator<Event> LONGEST_FIRST =
      Comparator.comparing(Event::end, Comparator.nullsFirst(Comparator.<Instant>reverseOrder()));

  private final EventRules rules;
  private final Period period;
  private final RecentWarnings warnings;
  private final Map<String, Long> lastEntries = new TreeMap<>();
  private Ledger settled = new Ledger();
  private Ledger unlessRunning = new Ledger();
  private @Nullable Stoppage unended;
  private @Nullable Stoppage pending;
  private @Nullable Instant first;
  private @Nullable Instant last;

  Timeline(EventRules rules, Period period) {
    this.rules = rules;
    this.period = period;
    this.warnings = new RecentWarnings(rules.method());
  }

  /** Takes all of the distinct events that start at one instant, sorted, and their repeats. */
  void advance(Instant start, Collection<Event> events, long repeats) {
    boolean counted = period.contains(start);
    long now = start.toEpochMilli();
    if (counted) {
      first = first == null ? start : first;
      last = start;
    }
    settled.count(Count.READ, events.size() + repeats);
    settled.count(Count.REPEATS, repeats);
    List<Event> stops = new ArrayList<>();
    List<Event> entries = new ArrayList<>();
    for (Event event : events) {
      Count kind;
      if (event.logbook()) {
        kind = Count.ENTRIES;
        entries.add(event);
      } else if (rules.kinds().running().matches(event)) {
        kind = Count.RUNNING;
        run(now);
      } else if (rules.isStop(event)) {
        kind = Count.STOPS;
        stops.add(event);
      } else {
        kind = warn(event, counted) ? Count.WARNINGS : Count.NEITHER;
      }
      settled.count(counted ? kind : Count.OUTSIDE, 1);
    }
    if (counted) {
      entries.forEach(entry -> enter(entry, now));
    }
    if (!stops.isEmpty()) {
      stop(stops, now);
    }
  }

  private boolean warn(Event event, boolean counted) {
    List<ModeEntry> modes = rules.warnedBy(event);
    for (ModeEntry mode : modes) {
      warnings.add(mode.id(), event.start().toEpochMilli());
      if (counted) {
        settled.warning(mode.id());
      }
    }
    return !modes.isEmpty() || rules.kinds().warning().matches(event);
  }

  private void run(long now) {
    if (unended != null) {
      pending = unended;
      unended = null;
      unlessRunning = new Ledger();
    }
    if (pending != null) {
      pending = pending.runningAt(now);
    }
  }

  private void enter(Event entry, long now) {
    Stoppage.Cause cause = cause(entry);
    settled.add(Stoppage.begin(cause, now));
    if (!cause.mode().isEmpty()) {
      lastEntries.put(cause.mode(), now);
      if (pending != null
          && pending.cause().mode().equals(cause.mode())
          && isNear(pending.reach(), now)) {
        pending = pending.logged();
      }
    }
  }

  private void stop(List<Event> stops, long now) {
    Stoppage stoppage = pending;
    if (stoppage == null || !isNear(stoppage.reach(), now)) {
      close();
      Event cause =
          Collections.min(
              stops,
              Comparator.comparing((Event stop) -> !rules.isFault(stop))
                  .thenComparing(LONGEST_FIRST)
                  .thenComparing(stop -> rules.causeOf(stop).isEmpty())
                  .thenComparing(Event.ORDER));
      stoppage = Stoppage.begin(cause(cause), now);
      Long entry = lastEntries.get(stoppage.cause().mode());
      if (entry != null && isNear(entry, now)) {
        stoppage = stoppage.logged();
      }
    }
    for (Event stop : stops) {
      stoppage = stoppage.with(stop);
    }
    pending = stoppage;
  }

  private boolean isNear(long earlier, long now) {
    return now - earlier <= rules.method().mergeMillis();
  }

  private Stoppage.Cause cause(Event stop) {
    boolean fault = rules.isFault(stop);
    String mode = fault ? rules.causeOf(stop).map(ModeEntry::id).orElse("") : "";
    return new Stoppage.Cause(
        fault, mode, label(stop), warnings.warnedOf(mode, stop.start().toEpochMilli()));
  }

  private static String label(Event stop) {
    return Stream.of(stop.message(), stop.category(), stop.code())
        .filter(text -> !text.isBlank())
        .findFirst()
        .orElse("(no message)")
        .strip()
        .codePoints()
        .limit(MAX_MESSAGE_LENGTH)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  private void close() {
    if (pending == null) {
      return;
    }
    if (unended == null && pending.openStops() > 0) {
      unended = pending;
    }
    if (period.contains(Instant.ofEpochMilli(pending.start()))) {
      (unended == null ? settled : unlessRunning).add(pending);
    }
    pending = null;
  }

  /** Returns the sums if the log ends here. The timeline is of no use afterwards. */
  Tally finish() {
    close();
    settled.add(unlessRunning);
    return settled.tally(first, last);
  }

  Timeline copy() {
    Timeline copy = new Timeline(rules, period);
    copy.warnings.copyFrom(warnings);
    copy.lastEntries.putAll(lastEntries);
    copy.settled = settled.copy();
    copy.unlessRunning = unlessRunning.copy();
    copy.unended = unended;
    copy.pending = pending;
    copy.first = first;
    copy.last = last;
    return copy;
  }

  void write(DataOutput out) throws IOException {
    warnings.write(out);
    Wire.writeMap(lastEntries, out, Wire::writeLong);
    settled.write(out);
    unlessRunning.write(out);
    for (Stoppage stoppage : Arrays.asList(unended, pending)) {
      out.writeBoolean(stoppage != null);
      if (stoppage != null) {
        stoppage.write(out);
      }
    }
    Wire.writeTime(first, out);
    Wire.writeTime(last, out);
  }

  void readFrom(DataInput in) throws IOException {
    warnings.readFrom(in);
    lastEntries.putAll(Wire.readMap(in, DataInput::readLong));
    settled = Ledger.read(in);
    unlessRunning = Ledger.read(in);
    unended = in.readBoolean() ? Stoppage.read(in) : null;
    pending = in.readBoolean() ? Stoppage.read(in) : null;
    first = Wire.readTime(in);
    last = Wire.readTime(in);
  }
}
