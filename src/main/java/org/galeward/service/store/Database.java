package org.galeward.service.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/**
 * An open store. Reads run side by side, and writes one at a time.
 *
 * <p>Opening creates the store or migrates it, and refuses one that a newer version wrote. Every
 * call throws {@link StoreUnavailableException} while the database is down, locked, full or
 * read-only, and works again once it is back.
 */
public final class Database implements AutoCloseable {
  private static final int CONNECTIONS = 10;
  private static final int QUEUE_SECONDS = 30;

  /** What the store can do at present. */
  public enum State {
    UP,
    READ_ONLY,
    DOWN
  }

  private enum Access {
    READ,
    WRITE,
    TRIAL
  }

  private final SqlDialect dialect;
  private final HikariDataSource pool;
  private final Jdbi jdbi;

  /** Writers queue here in order, so that they hold no connection while they wait. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private volatile @Nullable StoreUnavailableException lastWriteOutage;

  /** Only a trial clears this, since a write that changes little succeeds even on a full disk. */
  private volatile boolean refusesWrites;

  private Database(SqlDialect dialect) {
    this.dialect = dialect;
    HikariConfig config = new HikariConfig();
    config.setDataSource(dialect.open());
    config.setMaximumPoolSize(CONNECTIONS);
    config.setMinimumIdle(2);
    config.setConnectionTimeout(SqlDialect.PATIENCE.toMillis());
    config.setValidationTimeout(1000);
    config.setInitializationFailTimeout(-1);
    pool = new HikariDataSource(config);
    jdbi = Jdbi.create(pool);
    Columns.register(jdbi);
    // By default a message would quote the statement's arguments, which are users' data.
    jdbi.getConfig(StatementExceptions.class)
        .setMessageRendering(StatementExceptions.MessageRendering.NONE);
  }

  public static Database sqlite(Path dataDir) {
    return new Database(new Sqlite(dataDir));
  }

  public static Database postgres(String jdbcUrl) {
    return new Database(new Postgres(jdbcUrl));
  }

  /** Refuses a data folder that holds no store, where opening would create an empty one. */
  public static void requireSqlite(Path dataDir) {
    if (new Sqlite(dataDir).file().toFile().length() == 0) {
      throw new InputException(
          dataDir.toString(),
          "there is no store here that you may read.",
          Fix.say("Give ").and(Fix.name(Setting.DATA)).and(" the folder that the service uses."));
    }
  }

  /** Runs the work on one consistent snapshot. It cannot write. */
  public <T extends @Nullable Object> T read(Function<Handle, T> work) {
    return transact(Access.READ, work);
  }

  /**
   * Runs the work in one transaction, which is on disk when this returns. No other write runs
   * meanwhile, in any instance. An exception rolls it back, and is rethrown.
   */
  public <T extends @Nullable Object> T write(Function<Handle, T> work) {
    if (turn.isHeldByCurrentThread()) {
      throw new IllegalStateException("A write inside a write would wait for itself.");
    }
    StoreUnavailableException before = lastWriteOutage;
    if (!takeTurn(QUEUE_SECONDS)) {
      throw new StoreUnavailableException(
          "The store at " + place() + " is busy with other writes.");
    }
    try {
      StoreUnavailableException since = lastWriteOutage;
      if (since != null && !since.equals(before)) {
        // Each writer in the queue would otherwise wait out the same outage in turn.
        throw new StoreUnavailableException(String.valueOf(since.getMessage()), since);
      }
      try {
        return transact(Access.WRITE, work);
      } catch (StoreUnavailableException e) {
        lastWriteOutage = e;
        throw e;
      }
    } finally {
      turn.unlock();
    }
  }

  private boolean takeTurn(int seconds) {
    try {
      return turn.tryLock(seconds, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private <T extends @Nullable Object> T transact(Access access, Function<Handle, T> work) {
    boolean writes = access != Access.READ;
    try (Handle handle = jdbi.open()) {
      Connection connection = handle.getConnection();
      boolean committed = false;
      try {
        dialect.begin(connection, writes);
        T result = work.apply(handle);
        if (access != Access.TRIAL) {
          dialect.commit(connection);
          committed = true;
        }
        return result;
      } finally {
        if (!committed) {
          rollBack(connection);
        }
      }
    } catch (SQLException e) {
      throw isOutage(e, writes) ? outage(e, writes) : new IllegalStateException(e);
    } catch (JdbiException e) {
      SQLException fault = SqlDialect.faultBehind(e).orElse(null);
      throw fault != null && isOutage(fault, writes) ? outage(fault, writes) : e;
    }
  }

  private boolean isOutage(SQLException fault, boolean writes) {
    return pool.isClosed()
        || fault instanceof SQLTransientConnectionException
        || dialect.isOutage(fault, writes);
  }

  private StoreUnavailableException outage(SQLException fault, boolean writes) {
    if (writes && dialect.refusesWrites(fault)) {
      noteRefusal();
    }
    return dialect.outage(fault);
  }

  private void noteRefusal() {
    refusesWrites = true;
    renewConnections();
  }

  /** A connection keeps the server and the read-only setting that it began with. */
  private void renewConnections() {
    pool.getHikariPoolMXBean().softEvictConnections();
  }

  private void rollBack(Connection connection) {
    try {
      dialect.rollBack(connection);
    } catch (SQLException e) {
      // Whatever state it is in, nobody else may inherit it.
      pool.evictConnection(connection);
    }
  }

  /** Returns whether instances on other machines may write to this store. */
  public boolean isShared() {
    return dialect instanceof Postgres;
  }

  public boolean isUp() {
    return state() != State.DOWN;
  }

  /** Asks the database. After it has refused a write, this tries one, and keeps nothing of it. */
  public State state() {
    try {
      if (read(
          handle -> {
            handle.select("SELECT COUNT(*) FROM flyway_schema_history").mapTo(int.class).one();
            return dialect.isReadOnly(handle);
          })) {
        noteRefusal();
        return State.READ_ONLY;
      }
    } catch (StoreUnavailableException e) {
      return State.DOWN;
    }
    if (refusesWrites && takeTurn(1)) {
      try {
        if (takesTrialWrite()) {
          // The pool has refilled since the refusal, perhaps before the database recovered.
          renewConnections();
          refusesWrites = false;
        }
      } finally {
        turn.unlock();
      }
    }
    return refusesWrites ? State.READ_ONLY : State.UP;
  }

  private boolean takesTrialWrite() {
    try {
      return transact(
          Access.TRIAL,
          handle -> {
            dialect.tryWriting(handle);
            return true;
          });
    } catch (StoreUnavailableException e) {
      return false;
    } catch (JdbiException e) {
      // The user may lack the right to create a table, which says nothing against other writes.
      return true;
    }
  }

  /** Returns the data folder, or the server and database. It holds no password. */
  public String place() {
    return dialect.place();
  }

  @Override
  public void close() {
    pool.close();
  }
}
