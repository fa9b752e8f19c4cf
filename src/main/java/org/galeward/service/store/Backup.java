package org.galeward.service.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;

/** Copies a SQLite store as it was at one moment, while the service goes on writing. */
public final class Backup {
  private Backup() {}

  /**
   * Writes the copy whole or not at all, and returns its size in bytes. The store is not migrated,
   * so the copy keeps whatever format it has.
   */
  public static long write(Path dataDir, Path target) throws IOException {
    Database.requireSqlite(dataDir);
    Sqlite store = new Sqlite(dataDir);
    Path file = destination(store, target);
    Path draft = draftBeside(file, target);
    try {
      try (Handle handle = open(store.file())) {
        handle.execute("VACUUM INTO ?", draft.toString());
      }
      check(draft, store);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      syncFolderOf(file);
      return Files.size(file);
    } catch (JdbiException e) {
      SQLException fault = SqlDialect.faultBehind(e).orElseThrow(() -> e);
      if (store.isOutage(fault, true)) {
        throw new IOException("no backup was made: " + SqlDialect.firstLine(fault), e);
      }
      throw unsound(store, SqlDialect.firstLine(fault));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path destination(Sqlite store, Path target) throws IOException {
    boolean exists = Files.exists(target);
    if (target.toString().equals("-") || (exists && !Files.isRegularFile(target))) {
      throw new InputException(
          target.toString(), "a backup needs a plain file.", "Name one to write.");
    }
    Path file = exists ? target.toRealPath() : target.toAbsolutePath();
    if (!Files.isDirectory(requireNonNull(file.getParent()))) {
      throw new InputException(
          target.toString(),
          "its folder does not exist.",
          "Create the folder, or write elsewhere.");
    }
    boolean own =
        Files.isSameFile(file.getParent(), store.folder())
            && file.getFileName().toString().matches("(?i)galeward\\.(db(-\\w+)?|lock)");
    if (own || Files.exists(Path.of(file + "-wal"))) {
      throw new InputException(
          target.toString(), "this file is part of a store in use.", "Write the backup elsewhere.");
    }
    return file;
  }

  /** Returns a new, empty file that only its owner may read. */
  private static Path draftBeside(Path file, Path target) throws IOException {
    try {
      Path draft = Files.createTempFile(requireNonNull(file.getParent()), ".galeward-", ".tmp");
      draft.toFile().deleteOnExit();
      return draft;
    } catch (AccessDeniedException e) {
      throw new InputException(target.toString(), "you may not write here.", "Write elsewhere.");
    }
  }

  private static void check(Path copy, Sqlite store) {
    try (Handle handle = open(copy)) {
      String verdict = handle.select("PRAGMA integrity_check").mapTo(String.class).first();
      if (!verdict.equals("ok")) {
        throw unsound(store, verdict);
      }
      if (handle.select("SELECT COUNT(*) FROM flyway_schema_history").mapTo(int.class).one() == 0) {
        throw unsound(store, "it has no format");
      }
    }
  }

  private static InputException unsound(Sqlite store, String reason) {
    return new InputException(
        store.file().toString(),
        "this is not a sound store (" + reason + "), so no backup was made.",
        Fix.say("Check ").and(Fix.name(Setting.DATA)).and(", or restore an earlier backup."));
  }

  private static Handle open(Path file) {
    return Jdbi.open(Sqlite.connections(file, new SQLiteConfig()));
  }

  /** Makes the new name survive a power cut. */
  private static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(requireNonNull(file.getParent()))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder. The file itself is already on disk.
    }
  }
}
