package org.galeward.service;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.galeward.fmea.Text;
import org.galeward.service.store.Database;
import org.galeward.service.store.OutboxTable;

/**
 * Hands out the messages that wait for a receiver. A message is leased before it is sent, so that
 * of several instances one sends it, and is removed only once it was taken, so that a kill loses
 * none.
 */
public final class Outbox {
  /** How long a message is tried, and how long a receiver that no instance has is kept. */
  public static final Duration PATIENCE = Duration.ofDays(3);

  /** How long a sender may take over one try. */
  public static final Duration LEASE = Duration.ofSeconds(45);

  /** The seconds before each further try. The last repeats. */
  private static final List<Integer> WAITS = List.of(2, 5, 15, 60, 300, 900, 3_600);

  private final Service service;

  Outbox(Service service) {
    this.service = service;
  }

  /** From now on every instance keeps messages for this receiver. Those that wait fall due. */
  public void start(String receiver) {
    write(
        table -> {
          table.register(receiver, service.now());
          table.makeDue(receiver, service.now());
        });
  }

  /** Says that this instance still sends to a receiver. */
  public void renew(String receiver) {
    write(table -> table.register(receiver, service.now()));
  }

  /** Returns the next message that is due. The caller then reports it as taken or as failed. */
  public Optional<OutboxTable.Message> lease(String receiver) {
    Database database = service.database();
    if (database.read(handle -> new OutboxTable(handle).due(receiver, service.now())).isEmpty()) {
      return Optional.empty();
    }
    return database.write(
        handle -> {
          OutboxTable table = new OutboxTable(handle);
          Optional<OutboxTable.Message> due = table.due(receiver, service.now());
          due.ifPresent(
              message -> table.schedule(message, message.tries() + 1, service.now().plus(LEASE)));
          return due;
        });
  }

  public void taken(OutboxTable.Message message) {
    write(table -> table.remove(message));
  }

  /** Returns whether it will be tried again. */
  public boolean failed(OutboxTable.Message message) {
    Instant now = service.now();
    boolean again = now.isBefore(message.createdAt().plus(PATIENCE));
    Instant next = now.plusSeconds(WAITS.get(Math.min(message.tries(), WAITS.size() - 1)));
    write(
        table -> {
          if (again) {
            table.schedule(message, message.tries() + 1, next);
          } else {
            table.remove(message);
          }
        });
    return again;
  }

  public long waiting() {
    return service.database().read(handle -> new OutboxTable(handle).count());
  }

  void forgetUnusedReceivers() {
    int dropped =
        service
            .database()
            .write(
                handle -> new OutboxTable(handle).forgetUnseenSince(service.now().minus(PATIENCE)));
    if (dropped > 0) {
      System.getLogger(Outbox.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Dropped "
                  + Text.count(dropped, "message")
                  + " for a webhook that no instance has had for three days.");
    }
  }

  private void write(Consumer<OutboxTable> work) {
    service
        .database()
        .write(
            handle -> {
              work.accept(new OutboxTable(handle));
              return true;
            });
  }
}
