package org.galeward.stream;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/**
 * How far all instances together have come through their input, by the clock. It is worked out from
 * repeated looks at the offsets. Times are in milliseconds.
 *
 * <p>A look marks the ends of the partitions. Once the commits have passed a mark, the next one
 * covers whatever was rerouted meanwhile, and when they pass that too, all that Kafka held at the
 * first is done.
 */
final class Backlog {
  /** A partition that does not move for this long is no longer waited for. */
  static final long STALL = Duration.ofMinutes(2).toMillis();

  private final Map<TopicPartition, Long> movedAt = new HashMap<>();
  private Map<TopicPartition, Long> positions = Map.of();
  private Map<TopicPartition, Long> mark = Map.of();
  private long markedAt;
  private long markedBefore;
  private long doneUpTo;
  private long lookedAt;
  private long committedAt;
  private long lag;
  private boolean stalled;

  /** Takes a look, for which the positions were read before the ends. */
  synchronized void see(long now, Map<TopicPartition, Long> read, Map<TopicPartition, Long> ends) {
    boolean afresh = lookedAt < now - STALL;
    lag = 0;
    ends.forEach(
        (partition, end) -> {
          long position = read.getOrDefault(partition, 0L);
          boolean moved = positions.getOrDefault(partition, position) != position;
          committedAt = moved ? now : committedAt;
          if (moved || afresh || reached(position, end)) {
            movedAt.put(partition, now);
          }
          lag += Math.max(0, end - position);
        });
    positions = read;
    lookedAt = now;
    stalled = movedAt.values().stream().anyMatch(time -> time < now - STALL);
    if (doneUpTo == 0) {
      doneUpTo = now - 1;
    }
    if (passed(mark)) {
      doneUpTo = passed(ends) ? now : Math.max(doneUpTo, markedBefore);
      markedBefore = markedAt;
      markedAt = now;
      mark = ends;
    }
  }

  private boolean passed(Map<TopicPartition, Long> ends) {
    return ends.entrySet().stream()
        .allMatch(
            end ->
                reached(positions.getOrDefault(end.getKey(), 0L), end.getValue())
                    || movedAt.getOrDefault(end.getKey(), 0L) < lookedAt - STALL);
  }

  /** A partition may end in the marker of a transaction, which no commit needs to pass. */
  private static boolean reached(long position, long end) {
    return position >= end - 1;
  }

  /** Returns whether some of what Kafka held at a time is known to be unread still. */
  synchronized boolean reachesBackTo(long time, long now) {
    return lookedAt >= now - STALL && doneUpTo < time;
  }

  synchronized long records() {
    return lag;
  }

  synchronized long doneUpTo() {
    return doneUpTo;
  }

  /** Returns when the commits were last seen to move, or 0 if they have not been. */
  synchronized long committedAt() {
    return committedAt;
  }

  synchronized boolean isStalled() {
    return stalled;
  }
}
