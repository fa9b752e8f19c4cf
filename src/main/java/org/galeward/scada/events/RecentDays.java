package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.galeward.fmea.RecentStoppages;

/**
 * One fault's latest stoppages on one turbine, summed by day so that a flood takes no more room.
 * Times are in milliseconds since 1970.
 */
final class RecentDays {
  private static final int MAX_OPEN = 32;

  /** The stoppages that began on one day in UTC. */
  private record Day(long first, long last, long count, long downtime, long longest) {
    long number() {
      return Math.floorDiv(first, (long) EventMethod.DAY);
    }

    Day plus(Day other) {
      return new Day(
          Math.min(first, other.first),
          Math.max(last, other.last),
          count + other.count,
          downtime + other.downtime,
          Math.max(longest, other.longest));
    }
  }

  private final Map<Long, Day> days = new TreeMap<>();

  /** The starts of stoppages that have not ended. */
  private final NavigableSet<Long> open = new TreeSet<>();

  void add(long start, long count, long downtime) {
    add(new Day(start, start, count, downtime, downtime));
  }

  private void add(Day day) {
    days.merge(day.number(), day, Day::plus);
  }

  void addOpen(long start) {
    open.add(start);
    if (open.size() > MAX_OPEN) {
      open.remove(open.higher(open.first()));
    }
  }

  void addAll(RecentDays other) {
    other.days.values().forEach(this::add);
    other.open.forEach(this::addOpen);
  }

  /** Forgets the days whose stoppages all began before a time. */
  void forgetBefore(long time) {
    days.values().removeIf(day -> day.last < time);
  }

  void repairedAt(long time) {
    forgetBefore(time + 1);
    open.headSet(time, true).clear();
  }

  boolean isEmpty() {
    return days.isEmpty() && open.isEmpty();
  }

  /** Returns how much it matters: its downtime, or the time since it left the turbine stopped. */
  long weight(long now) {
    return days.values().stream().mapToLong(Day::downtime).sum()
        + (open.isEmpty() ? 0 : now - open.last());
  }

  /** Sums the days that reach this time. */
  RecentStoppages from(long time, Predicate<Instant> stillStopped) {
    Instant stoppedSince =
        open.stream().map(Instant::ofEpochMilli).filter(stillStopped).findFirst().orElse(null);
    return days.values().stream()
        .filter(day -> day.last >= time)
        .reduce(Day::plus)
        .filter(all -> all.count > 0)
        .map(
            all ->
                new RecentStoppages(
                    all.count,
                    all.downtime / EventMethod.HOUR,
                    all.longest / EventMethod.HOUR,
                    Instant.ofEpochMilli(all.first),
                    stoppedSince))
        .orElseGet(() -> new RecentStoppages(0, 0, 0, null, stoppedSince));
  }

  void write(DataOutput out) throws IOException {
    EventStateFormat.writeList(
        days.values(),
        out,
        (day, to) -> {
          for (long value :
              new long[] {day.first, day.last, day.count, day.downtime, day.longest}) {
            to.writeLong(value);
          }
        });
    EventStateFormat.writeList(open, out, EventStateFormat::writeLong);
  }

  static RecentDays read(DataInput in) throws IOException {
    RecentDays recent = new RecentDays();
    EventStateFormat.readList(
            in,
            from ->
                new Day(
                    from.readLong(),
                    from.readLong(),
                    from.readLong(),
                    from.readLong(),
                    from.readLong()))
        .forEach(recent::add);
    recent.open.addAll(EventStateFormat.readList(in, DataInput::readLong));
    return recent;
  }
}
