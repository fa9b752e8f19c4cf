package org.galeward.service.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;

/** What differs between the two databases. */
interface SqlDialect {
  /** How long a call waits for a connection, or for another process's write. */
  Duration PATIENCE = Duration.ofSeconds(2);

  /** Returns where the store is, fit for a message: it holds no password. */
  String place();

  /** Creates the store or brings it up to date, and returns the source of its connections. */
  DataSource open();

  /** Starts a transaction. One that writes first waits for every other that does. */
  void begin(Connection connection, boolean writes) throws SQLException;

  void commit(Connection connection) throws SQLException;

  void rollBack(Connection connection) throws SQLException;

  /** Returns whether the fault lies in the state of the database, and not in the statement. */
  boolean isOutage(SQLException fault, boolean writes);

  /** Returns whether the fault is that the database takes no writes, being read-only or full. */
  boolean refusesWrites(SQLException fault);

  /** Returns whether the database says that it is read-only, which costs no write to ask. */
  boolean isReadOnly(Handle handle);

  /** Takes up some room on the disk, in a transaction that will be rolled back. */
  void tryWriting(Handle handle);

  /** Makes the text columns of these tables sort and compare by code point. */
  void orderTextByCodePoint(Connection connection, Set<String> tables) throws SQLException;

  static void execute(Connection connection, String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** Returns the database's own complaint behind a library's exception. */
  static Optional<SQLException> faultBehind(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException fault) {
        return Optional.of(fault);
      }
    }
    return Optional.empty();
  }

  default StoreUnavailableException outage(SQLException fault) {
    // The pool reports only that it waited, and keeps the reason as the cause.
    SQLException reason = fault.getCause() instanceof SQLException inner ? inner : fault;
    return new StoreUnavailableException(
        "The store at " + place() + " is unavailable: " + firstLine(reason), fault);
  }

  static String firstLine(Exception fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
  }
}
