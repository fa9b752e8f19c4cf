package org.galeward.cli;

import java.nio.file.Path;
import org.galeward.fmea.InputException;
import org.galeward.service.store.Database;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the store is. */
final class StoreOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the SQLite store. The default is ./galeward-data.")
  @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "JDBC-URL",
      description = "A PostgreSQL database instead. The default is GALEWARD_DATABASE, if set.")
  @Nullable String database;

  /** Returns the URL of the PostgreSQL database, or null for SQLite. */
  @Nullable String url() {
    if (data != null && database != null) {
      throw new InputException(
          "--data", "--database names another store.", "Give only one of them.");
    }
    if (data != null || database != null) {
      return database;
    }
    String inherited = System.getenv("GALEWARD_DATABASE");
    return inherited == null || inherited.isEmpty() ? null : inherited;
  }

  Path folder() {
    return data == null ? Path.of("galeward-data") : data;
  }

  /** Opens the store, and creates it if need be. */
  Database open() {
    String url = url();
    return url == null ? Database.sqlite(folder()) : Database.postgres(url);
  }

  /** Opens the store, but takes a folder without one for a mistake. */
  Database openExisting() {
    if (url() == null) {
      Database.requireSqlite(folder());
    }
    return open();
  }
}
