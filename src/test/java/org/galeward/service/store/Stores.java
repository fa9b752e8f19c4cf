package org.galeward.service.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;

/**
 * Fresh stores for tests. One PostgreSQL cluster serves the whole run. Where PostgreSQL is not
 * installed, a test is skipped as it first uses it, so that its SQLite half still runs.
 */
public final class Stores {
  private static final Path ROOT = temporaryRoot();
  private static @Nullable PostgresCluster cluster;
  private static int count;

  /** Where a store is. It can be opened many times, here or by another process. */
  public static final class Location {
    private final String option;
    private final Supplier<String> create;
    private @Nullable String value;

    private Location(String option, Supplier<String> create) {
      this.option = option;
      this.create = create;
    }

    public String option() {
      return option;
    }

    /** Returns the folder or the URL. */
    public synchronized String value() {
      if (value == null) {
        value = create.get();
      }
      return value;
    }

    public Database open() {
      return option.equals("--data")
          ? Database.sqlite(Path.of(value()))
          : Database.postgres(value());
    }

    /** Returns the option that names it on the command line. */
    public String argument() {
      return option + "=" + value();
    }
  }

  private Stores() {}

  /** Returns a way to open a fresh store of each kind. */
  public static Stream<Named<Supplier<Database>>> both() {
    return Stream.of(
        Named.of("SQLite", () -> Database.sqlite(folder())),
        Named.of("PostgreSQL", () -> Database.postgres(postgresUrl())));
  }

  /** Returns an empty place for a store of each kind. */
  public static Stream<Named<Location>> locations() {
    return Stream.of(
        Named.of("SQLite", new Location("--data", () -> folder().toString())),
        Named.of("PostgreSQL", new Location("--database", Stores::postgresUrl)));
  }

  private static synchronized Path folder() {
    return ROOT.resolve("store" + count++);
  }

  /** Returns the URL of a new, empty database. */
  public static synchronized String postgresUrl() {
    startPostgres();
    String name = "store" + count++;
    try (Connection connection = DriverManager.getConnection(cluster().url("postgres"))) {
      SqlDialect.execute(connection, "CREATE DATABASE " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return cluster().url(name);
  }

  /** Starts the server unless it runs, with the port and the data that it had. */
  public static synchronized void startPostgres() {
    cluster().start();
  }

  /** Stops the server, and cuts its connections. Call {@link #startPostgres} to bring it back. */
  public static synchronized void stopPostgres() {
    cluster().stop();
  }

  private static PostgresCluster cluster() {
    if (cluster == null) {
      cluster = PostgresCluster.create();
    }
    return cluster;
  }

  private static Path temporaryRoot() {
    try {
      Path root = Files.createTempDirectory("galeward-stores");
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(root.toFile())));
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
