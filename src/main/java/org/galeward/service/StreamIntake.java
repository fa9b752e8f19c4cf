package org.galeward.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galeward.service.store.StreamPositionTable;
import org.galeward.service.store.StreamPositionTable.Position;
import org.jspecify.annotations.Nullable;

/**
 * Takes in each of a stream's reports once, by storing its position in the same write. An instance
 * that wakes from a pause, or reads a batch again, would otherwise put an old report over a newer
 * one, and reopen the jobs of the past.
 */
public record StreamIntake(Service service) {
  /** A record, which has no report if it is unusable. */
  public record Delivery(Position position, @Nullable StreamReport report) {}

  /** Returns the offset to read from. A store that was restored lies behind its consumer group. */
  public long resume(String topic, int partition, long groupOffset) {
    Position group = new Position(topic, partition, groupOffset, 0);
    return Math.min(
        groupOffset,
        service.database().write(handle -> new StreamPositionTable(handle).findOr(group)).next());
  }

  /** Takes the deliveries that are new, in one write. Those of a partition are in its order. */
  public void take(List<Delivery> deliveries) {
    service.turbines().streamed(handle -> unseen(new StreamPositionTable(handle), deliveries));
  }

  private static List<StreamReport> unseen(StreamPositionTable table, List<Delivery> deliveries) {
    Map<List<Object>, Position> reached = new HashMap<>();
    List<StreamReport> reports = new ArrayList<>();
    for (Delivery delivery : deliveries) {
      Position own = delivery.position();
      List<Object> partition = List.of(own.topic(), own.partition());
      Position known =
          reached.computeIfAbsent(
              partition, key -> table.findOr(new Position(own.topic(), own.partition(), 0, 0)));
      if (!known.covers(own)) {
        reached.put(partition, known.movedTo(own));
        Optional.ofNullable(delivery.report()).ifPresent(reports::add);
      }
    }
    reached.values().forEach(table::put);
    return reports;
  }
}
