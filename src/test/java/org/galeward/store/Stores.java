package org.galeward.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Named;

/**
 * Fresh stores for tests. One real PostgreSQL serves the whole run, on loopback. For root, whom
 * PostgreSQL refuses, the library starts it in a user namespace.
 */
public final class Stores {
  private static final Path ROOT = temporaryRoot();
  private static EmbeddedPostgres server;
  private static int port;
  private static int count;

  /** Where a store is. It can be opened many times, here or by another process. */
  public record Location(String option, String value) {
    public Database open() {
      return option.equals("--data") ? Database.sqlite(Path.of(value)) : Database.postgres(value);
    }

    /** Returns the option that names it on the command line. */
    public String argument() {
      return option + "=" + value;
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
        Named.of("SQLite", new Location("--data", folder().toString())),
        Named.of("PostgreSQL", new Location("--database", postgresUrl())));
  }

  private static synchronized Path folder() {
    return ROOT.resolve("store" + count++);
  }

  /** Returns the URL of a new, empty database. */
  public static synchronized String postgresUrl() {
    startPostgres();
    String name = "store" + count++;
    try (Connection connection = server.getPostgresDatabase().getConnection()) {
      Dialect.execute(connection, "CREATE DATABASE " + name);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    return server.getJdbcUrl("postgres", name);
  }

  /** Starts the server unless it runs, with the port and the data that it had. */
  public static synchronized void startPostgres() {
    if (server != null) {
      return;
    }
    try {
      server =
          EmbeddedPostgres.builder()
              .setDataDirectory(ROOT.resolve("postgres"))
              .setOverrideWorkingDirectory(
                  new java.io.File(
                      System.getProperty("java.io.tmpdir"),
                      "embedded-pg-" + System.getProperty("user.name")))
              .setCleanDataDirectory(false)
              .setRegisterShutdownHook(false)
              .setServerConfig("unix_socket_directories", "''")
              .setPGStartupWait(Duration.ofSeconds(60))
              .setPort(port)
              .start();
      port = server.getPort();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Stops the server, and cuts its connections. Call {@link #startPostgres} to bring it back. */
  public static synchronized void stopPostgres() {
    try {
      if (server != null) {
        server.close();
        server = null;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path temporaryRoot() {
    try {
      Path root = Files.createTempDirectory("galeward-stores");
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    stopPostgres();
                    FileUtils.deleteQuietly(root.toFile());
                  }));
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
