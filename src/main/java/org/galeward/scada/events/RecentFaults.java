package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.galeward.fmea.RecentStoppages;
import org.galeward.fmea.UnmatchedFault;

/** What each fault has lately done to one turbine, by mode, and by message where none matches. */
final class RecentFaults {
  /** Past this many messages, those that matter least are summed as one. */
  static final int MAX_MESSAGES = 50;

  private final Map<String, RecentDays> modes = new TreeMap<>();
  private final Map<String, RecentDays> messages = new TreeMap<>();

  RecentDays of(Stoppage.Cause cause) {
    return cause.mode().isEmpty() ? in(messages, cause.message()) : in(modes, cause.mode());
  }

  private static RecentDays in(Map<String, RecentDays> faults, String key) {
    return faults.computeIfAbsent(key, absent -> new RecentDays());
  }

  void addAll(RecentFaults other) {
    other.modes.forEach((id, days) -> in(modes, id).addAll(days));
    other.messages.forEach((message, days) -> in(messages, message).addAll(days));
  }

  void repair(String mode, long time) {
    in(modes, mode).repairedAt(time);
  }

  /** Forgets what can no longer be recent, and keeps the messages within their limit. */
  void trim(long now, EventMethod method) {
    for (Map<String, RecentDays> faults : List.of(modes, messages)) {
      faults.values().forEach(days -> days.forgetBefore(now - method.recentMillis()));
      faults.values().removeIf(RecentDays::isEmpty);
    }
    while (messages.size() > MAX_MESSAGES) {
      Map.Entry<String, RecentDays> least =
          messages.entrySet().stream()
              .filter(entry -> !entry.getKey().equals(Unmatched.OTHER))
              .min(Comparator.comparingLong(entry -> entry.getValue().weight(now)))
              .orElseThrow();
      String message = least.getKey();
      in(messages, Unmatched.OTHER).addAll(least.getValue());
      messages.remove(message);
    }
  }

  TurbineFaults from(long time, Predicate<Instant> stillStopped) {
    Map<String, RecentStoppages> byMode = new TreeMap<>();
    modes.forEach((id, days) -> byMode.put(id, days.from(time, stillStopped)));
    return new TurbineFaults(
        byMode,
        messages.entrySet().stream()
            .map(
                entry ->
                    new UnmatchedFault(entry.getKey(), entry.getValue().from(time, stillStopped)))
            .filter(fault -> !fault.recent().equals(RecentStoppages.NONE))
            .toList());
  }

  void write(DataOutput out) throws IOException {
    EventStateFormat.writeMap(modes, out, RecentDays::write);
    EventStateFormat.writeMap(messages, out, RecentDays::write);
  }

  void readFrom(DataInput in) throws IOException {
    modes.putAll(EventStateFormat.readMap(in, RecentDays::read));
    messages.putAll(EventStateFormat.readMap(in, RecentDays::read));
  }
}
