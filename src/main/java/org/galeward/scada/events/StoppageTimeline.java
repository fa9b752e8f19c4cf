package org.galeward.scada.events;

import static java.util.Objects.requireNonNull;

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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galeward.scada.events.LogTally.Count;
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
final class StoppageTimeline {
  private static final int MAX_MESSAGE_LENGTH = 200;

  // An end that is not known yet is the latest.
  private static final Comparator<Event> LONGEST_FIRST =
      Comparator.comparing(Event::end, Comparator.nullsFirst(Comparator.<Instant>reverseOrder()));

  private record Booking(ListedStoppage stoppage, StoppageSums ledger) {}

  private final EventRules rules;
  private final Period period;
  private final RecentWarnings warnings;
  private final Map<String, Long> lastEntries = new TreeMap<>();
  private final Map<String, Long> lastRepairs = new TreeMap<>();
  private StoppageSums settled = new StoppageSums();
  private StoppageSums unlessRunning = new StoppageSums();
  private @Nullable Stoppage unended;
  private @Nullable Stoppage pending;
  private @Nullable Instant first;
  private @Nullable Instant last;
  private boolean givesEnds;
  private @Nullable List<Booking> bookings;

  StoppageTimeline(EventRules rules, Period period) {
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
      givesEnds |= event.end() != null && !event.logbook();
      Count kind;
      if (event.logbook()) {
        kind = Count.ENTRIES;
        entries.add(event);
      } else if (rules.kinds().running().matches(event)) {
        kind = Count.RUNNING;
        givesEnds = true;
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

  /** Counts an event that is only a repair, and its repeats. */
  void countRepair(Event event, long repeats) {
    settled.count(Count.READ, 1 + repeats);
    settled.count(Count.REPEATS, repeats);
    settled.count(period.contains(event.start()) ? Count.REPAIRS : Count.OUTSIDE, 1);
  }

  /**
   * Ends a mode's recent stoppages and its open stop. That stop gets its downtime only if no other
   * fault has begun since, as the turbine may otherwise have run in between.
   */
  void repair(Repair repair) {
    String mode = repair.mode();
    long time = repair.time().toEpochMilli();
    if (time >= end()) {
      return;
    }
    lastRepairs.merge(mode, time, Math::max);
    Stoppage latest = pending;
    if (latest != null && latest.start() <= time) {
      boolean setAside =
          unended != null
              && unended.isOpenFor(mode)
              && !latest.cause().fault()
              && latest.uncovered().isEmpty()
              && unlessRunning.count(Count.FAULTS) <= 1;
      if (setAside) {
        run(Math.max(time, latest.reach()));
      } else if (latest.isOpenFor(mode)) {
        pending = latest.runningAt(Math.max(time, latest.reach()), rules.method());
      }
    }
    settled.recent().repair(mode, time);
    unlessRunning.recent().repair(mode, time);
  }

  private long end() {
    return period.to() == null ? Long.MAX_VALUE : period.to().toEpochMilli();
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
      unlessRunning = new StoppageSums();
    }
    if (pending != null) {
      pending = pending.runningAt(now, rules.method());
    }
  }

  private void enter(Event entry, long now) {
    Stoppage.Cause cause = cause(entry);
    book(Stoppage.begin(cause, now), settled);
    list(Stoppage.begin(cause, now), true, false, settled);
    if (!cause.mode().isEmpty()) {
      lastEntries.put(cause.mode(), now);
      if (pending != null) {
        pending = pending.logged(cause.mode(), now, rules.method());
      }
    }
  }

  private void stop(List<Event> stops, long now) {
    Stoppage stoppage = pending;
    if (stoppage == null || now - stoppage.reach() > rules.method().mergeMillis()) {
      close();
      Event cause = Collections.min(stops, precedence());
      stoppage = Stoppage.begin(cause(cause), now).withCover(cover -> cover.extendedBy(cause));
    }
    for (Event stop : stops) {
      stoppage = stoppage.with(now, stop.end());
      stoppage = stop.end() == null ? stoppage.heldBy(cause(stop)) : stoppage;
    }
    pending = uncover(stoppage, stops);
    if (unended != null) {
      unended = uncover(unended, stops);
    }
  }

  /** Orders stops that start together, with their cause first. */
  private Comparator<Event> precedence() {
    return Comparator.comparing((Event stop) -> !rules.isFault(stop))
        .thenComparing(LONGEST_FIRST)
        .thenComparing(stop -> rules.causeOf(stop).isEmpty())
        .thenComparing(Event.ORDER);
  }

  /** Sets stops that start together against a stoppage's cover, and it against the logbook. */
  private Stoppage uncover(Stoppage stoppage, List<Event> stops) {
    Stoppage result = stoppage.withCover(cover -> covering(cover, stops));
    for (Map.Entry<String, Long> entry : lastEntries.entrySet()) {
      result = result.logged(entry.getKey(), entry.getValue(), rules.method());
    }
    return result;
  }

  private Cover covering(Cover before, List<Event> stops) {
    Cover cover = before;
    for (Event stop : stops) {
      cover = rules.isFault(stop) ? cover : cover.extendedBy(stop);
    }
    for (Event stop : stops.stream().sorted(precedence()).toList()) {
      Stoppage.Cause cause = cause(stop);
      cover = cause.mode().isEmpty() ? cover : cover.over(stop, cause, rules.method());
    }
    return cover;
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
    StoppageSums ledger = unended == null ? settled : unlessRunning;
    if (isCounted(pending)) {
      ledger.count(Count.OPEN_STOPS, pending.openStops());
    }
    book(pending, ledger);
    list(pending, false, true, ledger);
    pending.uncovered().forEach(fault -> list(fault, false, false, ledger));
    pending = null;
  }

  private void list(Stoppage stoppage, boolean isEntry, boolean leads, StoppageSums ledger) {
    if (bookings != null && isCounted(stoppage)) {
      bookings.add(new Booking(ListedStoppage.of(stoppage, isEntry, leads), ledger));
    }
  }

  /** Keeps each stoppage from now on, where otherwise only their sums are kept. */
  void startListing() {
    bookings = new ArrayList<>();
  }

  /** Returns the stoppages that the sums hold, in time order. */
  List<ListedStoppage> listed() {
    return requireNonNull(bookings).stream()
        .filter(
            booking -> booking.ledger().equals(settled) || booking.ledger().equals(unlessRunning))
        .map(Booking::stoppage)
        .sorted(Comparator.comparing(ListedStoppage::start))
        .toList();
  }

  private boolean isCounted(Stoppage stoppage) {
    return period.contains(Instant.ofEpochMilli(stoppage.start()));
  }

  private void book(Stoppage stoppage, StoppageSums ledger) {
    stoppage.uncovered().forEach(fault -> book(fault, ledger));
    if (isCounted(stoppage)) {
      ledger.add(stoppage);
    }
    if (isCounted(stoppage) && isUnrepaired(stoppage.cause(), stoppage)) {
      ledger
          .recent()
          .of(stoppage.cause())
          .add(stoppage.start(), stoppage.tally().stoppages(), stoppage.downtimeBefore(end()));
    }
    if (stoppage.lastsUntil(end())
        && stoppage.uncovered().stream().noneMatch(fault -> fault.lastsUntil(end()))
        && isUnrepaired(stoppage.stillStoppedBy(), stoppage)) {
      ledger.recent().of(stoppage.stillStoppedBy()).addOpen(stoppage.start());
    }
    if (last != null) {
      ledger.recent().trim(last.toEpochMilli(), rules.method());
    }
  }

  private boolean isUnrepaired(Stoppage.Cause cause, Stoppage stoppage) {
    return cause.fault()
        && stoppage.start() > lastRepairs.getOrDefault(cause.mode(), Long.MIN_VALUE);
  }

  /** Settles the sums as if the log ended here. The timeline takes no events afterwards. */
  void finish() {
    close();
    settled.add(unlessRunning);
  }

  LogTally tally() {
    return settled.tally(first, last, givesEnds);
  }

  TurbineFaults faults(Instant at, Predicate<Instant> stillStopped) {
    return settled.recent().from(at.toEpochMilli() - rules.method().recentMillis(), stillStopped);
  }

  StoppageTimeline copy() {
    StoppageTimeline copy = new StoppageTimeline(rules, period);
    copy.warnings.copyFrom(warnings);
    copy.lastEntries.putAll(lastEntries);
    copy.settled = settled.copy();
    copy.unlessRunning = unlessRunning.copy();
    copy.unended = unended;
    copy.pending = pending;
    copy.first = first;
    copy.last = last;
    copy.lastRepairs.putAll(lastRepairs);
    copy.givesEnds = givesEnds;
    return copy;
  }

  void write(DataOutput out) throws IOException {
    warnings.write(out);
    EventStateFormat.writeMap(lastEntries, out, EventStateFormat::writeLong);
    settled.write(out);
    unlessRunning.write(out);
    for (Stoppage stoppage : Arrays.asList(unended, pending)) {
      out.writeBoolean(stoppage != null);
      if (stoppage != null) {
        stoppage.write(out);
      }
    }
    EventStateFormat.writeTime(first, out);
    EventStateFormat.writeTime(last, out);
    EventStateFormat.writeMap(lastRepairs, out, EventStateFormat::writeLong);
    out.writeBoolean(givesEnds);
  }

  void readFrom(DataInput in, int version) throws IOException {
    warnings.readFrom(in);
    lastEntries.putAll(EventStateFormat.readMap(in, DataInput::readLong));
    settled = StoppageSums.read(in, version);
    unlessRunning = StoppageSums.read(in, version);
    unended = in.readBoolean() ? Stoppage.read(in, version) : null;
    pending = in.readBoolean() ? Stoppage.read(in, version) : null;
    first = EventStateFormat.readTime(in);
    last = EventStateFormat.readTime(in);
    if (version > 1) {
      lastRepairs.putAll(EventStateFormat.readMap(in, DataInput::readLong));
      givesEnds = in.readBoolean();
    } else {
      givesEnds =
          settled.hasEnds()
              || unlessRunning.hasEnds()
              || (pending != null && pending.tally().timed() > 0);
      // Version 1 kept only sums of the recent stoppages, but it did keep the first open one.
      if (unended != null && unended.cause().fault()) {
        unlessRunning.recent().of(unended.cause()).addOpen(unended.start());
      }
    }
  }
}
