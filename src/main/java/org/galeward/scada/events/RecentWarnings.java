package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The few warnings of each mode that decide whether a later stoppage was warned of.
 *
 * <p>If the first and last of three warnings are no further apart than the window is wide, every
 * window that holds the middle one holds another too. So it is forgotten, and nothing is lost.
 */
final class RecentWarnings {
  private final long shortest;
  private final long longest;
  private final Map<String, List<Long>> byMode = new TreeMap<>();

  RecentWarnings(EventMethod method) {
    shortest = Math.round(method.warningMinMinutes() * EventMethod.MINUTE);
    longest = Math.round(method.warningMaxDays() * EventMethod.DAY);
  }

  void add(String mode, long time) {
    List<Long> times = byMode.computeIfAbsent(mode, id -> new ArrayList<>());
    times.removeIf(old -> time - old > longest);
    if (times.size() >= 2 && time - times.get(times.size() - 2) <= longest - shortest) {
      times.remove(times.size() - 1);
    }
    times.add(time);
  }

  boolean warnedOf(String mode, long start) {
    return byMode.getOrDefault(mode, List.of()).stream()
        .anyMatch(time -> start - time >= shortest && start - time <= longest);
  }

  void copyFrom(RecentWarnings other) {
    other.byMode.forEach((mode, times) -> byMode.put(mode, new ArrayList<>(times)));
  }

  void write(DataOutput out) throws IOException {
    EventStateFormat.writeMap(
        byMode,
        out,
        (times, to) -> EventStateFormat.writeList(times, to, EventStateFormat::writeLong));
  }

  void readFrom(DataInput in) throws IOException {
    byMode.putAll(
        EventStateFormat.readMap(in, from -> EventStateFormat.readList(from, DataInput::readLong)));
  }
}
