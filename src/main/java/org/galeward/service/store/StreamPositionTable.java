package org.galeward.service.store;

import org.jdbi.v3.core.Handle;

/** How far the store has taken in the partitions of streams' reports. */
public record StreamPositionTable(Handle handle) {
  /**
   * A place in a partition.
   *
   * @param next the offset after that of a record
   * @param written the latest timestamp of a record up to there, in milliseconds
   */
  public record Position(String topic, int partition, long next, long written) {
    /** A topic that was made anew has low offsets again, but later times. */
    public boolean covers(Position record) {
      return record.next <= next && record.written <= written;
    }

    public Position movedTo(Position record) {
      return new Position(topic, partition, record.next, Math.max(written, record.written));
    }
  }

  /** Returns a partition's position. If it has none yet, it gets the one given. */
  public Position findOr(Position first) {
    insert(first, "NOTHING");
    return handle
        .select(
            "SELECT next_offset, written FROM stream_position WHERE topic = ? AND part = ?",
            first.topic(),
            first.partition())
        .map(
            (row, context) ->
                new Position(first.topic(), first.partition(), row.getLong(1), row.getLong(2)))
        .one();
  }

  public void put(Position position) {
    insert(position, "UPDATE SET next_offset = excluded.next_offset, written = excluded.written");
  }

  private void insert(Position position, String onConflict) {
    handle.execute(
        "INSERT INTO stream_position VALUES (?, ?, ?, ?) ON CONFLICT (topic, part) DO "
            + onConflict,
        position.topic(),
        position.partition(),
        position.next(),
        position.written());
  }
}
