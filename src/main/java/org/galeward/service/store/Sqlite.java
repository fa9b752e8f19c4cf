package org.galeward.service.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.jdbi.v3.core.Handle;
import org.sqlite.BusyHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** A store in one file of a data folder. */
record Sqlite(Path folder) implements SqlDialect {
  static final String FILE = "galeward.db";

  Path file() {
    return folder.resolve(FILE);
  }

  @Override
  public String place() {
    return folder.toString();
  }

  @Override
  public DataSource open() {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enableFullSync(true);
    config.enforceForeignKeys(true);
    config.setJournalSizeLimit(64 << 20);
    DataSource source = connections(file(), config);
    // Flyway takes no lock on SQLite, and a file lock keeps out only other processes.
    synchronized (Sqlite.class) {
      try (FileChannel turn = prepareFolder()) {
        turn.lock();
        createIfMissing(file());
        Migrations.apply(this, source, "INTEGER PRIMARY KEY AUTOINCREMENT", "BLOB");
      } catch (IOException e) {
        throw new InputException(
            place(),
            Files.isRegularFile(folder) ? "this is a file." : "you cannot write in this folder.",
            Fix.say("Give ").and(Fix.name(Setting.DATA)).and(" a folder of your own."));
      }
    }
    return source;
  }

  private FileChannel prepareFolder() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, permissions(folder, "rwx------"));
    }
    Path lock = folder.resolve("galeward.lock");
    createIfMissing(lock);
    return FileChannel.open(lock, StandardOpenOption.WRITE);
  }

  /** SQLite gives its log the permissions of this file. */
  private static void createIfMissing(Path file) throws IOException {
    try {
      Files.createFile(file, permissions(file, "rw-------"));
    } catch (FileAlreadyExistsException expected) {
      // It must not be opened to check: closing it would drop this process's SQLite locks.
    }
  }

  private static FileAttribute<?>[] permissions(Path path, String wanted) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(wanted))
        }
        : new FileAttribute<?>[0];
  }

  /** Returns connections to a file, which they never create. */
  static DataSource connections(Path file, SQLiteConfig config) {
    config.resetOpenMode(SQLiteOpenMode.CREATE);
    SQLiteDataSource source =
        new SQLiteDataSource(config) {
          @Override
          public SQLiteConnection getConnection(String user, String password) throws SQLException {
            SQLiteConnection connection = super.getConnection(user, password);
            BusyHandler.setHandler(connection, new Polling());
            return connection;
          }
        };
    // As a URI, a question mark in the folder's name is not read as the start of options.
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    return source;
  }

  /** SQLite's own waits grow to 100 ms, and would miss the gaps between a busy service's writes. */
  private static final class Polling extends BusyHandler {
    private long since;

    @Override
    protected int callback(int earlierCalls) {
      if (earlierCalls == 0) {
        since = System.nanoTime();
      }
      LockSupport.parkNanos(200_000);
      return System.nanoTime() - since < PATIENCE.toNanos() ? 1 : 0;
    }
  }

  @Override
  public void begin(Connection connection, boolean writes) throws SQLException {
    SqlDialect.execute(connection, "PRAGMA query_only = " + !writes);
    SqlDialect.execute(connection, writes ? "BEGIN IMMEDIATE" : "BEGIN");
  }

  @Override
  public void commit(Connection connection) throws SQLException {
    SqlDialect.execute(connection, "COMMIT");
  }

  @Override
  public void rollBack(Connection connection) throws SQLException {
    SqlDialect.execute(connection, "ROLLBACK");
  }

  @Override
  public boolean isOutage(SQLException fault, boolean writes) {
    return switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode() & 0xff)) {
      case SQLITE_BUSY,
          SQLITE_LOCKED,
          SQLITE_NOMEM,
          SQLITE_IOERR,
          SQLITE_FULL,
          SQLITE_CANTOPEN,
          SQLITE_PROTOCOL ->
          true;
      case SQLITE_READONLY -> writes;
      default -> false;
    };
  }

  @Override
  public boolean refusesWrites(SQLException fault) {
    return switch (SQLiteErrorCode.getErrorCode(fault.getErrorCode() & 0xff)) {
      case SQLITE_FULL, SQLITE_IOERR, SQLITE_READONLY -> true;
      default -> false;
    };
  }

  @Override
  public boolean isReadOnly(Handle handle) {
    return false;
  }

  @Override
  public void tryWriting(Handle handle) {
    // Twice the cache, so that it reaches the disk with no commit.
    handle.execute("CREATE TABLE write_probe AS SELECT zeroblob(4000000) AS filler");
  }

  @Override
  public void orderTextByCodePoint(Connection connection, Set<String> tables) {
    // SQLite knows no other order.
  }
}
