package org.galeward.service.store;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The messages that wait for each receiver. */
public record OutboxTable(Handle handle) {
  /**
   * One message for one receiver.
   *
   * @param id the same for every try, and every receiver
   * @param tries how many have begun
   */
  public record Message(long seq, String id, Instant createdAt, int tries, String body) {}

  /** Notes that some instance sends to a receiver. */
  public void register(String receiver, Instant now) {
    handle.execute(
        "INSERT INTO receiver (id, seen_at) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET seen_at = excluded.seen_at",
        receiver,
        now);
  }

  public void makeDue(String receiver, Instant now) {
    handle.execute("UPDATE outbox SET next_at = ? WHERE receiver = ?", now, receiver);
  }

  /** Forgets the receivers that no instance has had since a time, with their messages. */
  public int forgetUnseenSince(Instant time) {
    int dropped =
        handle.execute(
            "DELETE FROM outbox WHERE receiver IN (SELECT id FROM receiver WHERE seen_at < ?)",
            time);
    handle.execute("DELETE FROM receiver WHERE seen_at < ?", time);
    return dropped;
  }

  public boolean hasReceivers() {
    return handle
        .select("SELECT id FROM receiver LIMIT 1")
        .mapTo(String.class)
        .findOne()
        .isPresent();
  }

  /** Adds a message for every receiver. */
  public void add(String id, String body, Instant now) {
    handle.execute(
        "INSERT INTO outbox (receiver, id, created_at, tries, next_at, body) SELECT id, ?, ?, 0, ?, ? FROM receiver",
        id,
        now,
        now,
        body);
  }

  public Optional<Message> due(String receiver, Instant now) {
    return handle
        .select(
            "SELECT * FROM outbox WHERE receiver = ? AND next_at <= ? ORDER BY next_at, seq LIMIT 1",
            receiver,
            now)
        .map(ConstructorMapper.of(Message.class))
        .findOne();
  }

  public void schedule(Message message, int tries, Instant next) {
    handle.execute(
        "UPDATE outbox SET tries = ?, next_at = ? WHERE seq = ?", tries, next, message.seq());
  }

  public void remove(Message message) {
    handle.execute("DELETE FROM outbox WHERE seq = ?", message.seq());
  }

  public long count() {
    return handle.select("SELECT COUNT(*) FROM outbox").mapTo(Long.class).one();
  }
}
