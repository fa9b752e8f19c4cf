package org.galeward.service.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseTest {
  private static final String LOCATIONS = "org.galeward.service.store.Stores#locations";

  private static Database withCounter(Database database) {
    database.write(
        h ->
            h.execute("CREATE TABLE counter (n INTEGER NOT NULL)")
                + h.execute("INSERT INTO counter VALUES (0)"));
    return database;
  }

  private static int count(Handle handle) {
    return handle.select("SELECT n FROM counter").mapTo(int.class).one();
  }

  /** Reads and then writes, so it loses counts unless writers take turns. */
  private static int increment(Handle handle) {
    int next = count(handle) + 1;
    handle.execute("UPDATE counter SET n = ?", next);
    return next;
  }

  @ParameterizedTest
  @MethodSource(LOCATIONS)
  void instancesThatStartTogetherTakeTurnsToWrite(Stores.Location store) throws Exception {
    CompletableFuture<Database> other = CompletableFuture.supplyAsync(store::open);
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try (Database a = store.open();
        Database b = withCounter(other.get())) {
      List<Future<Integer>> writes =
          IntStream.range(0, 120)
              .mapToObj(
                  i -> threads.submit(() -> (i % 2 == 0 ? a : b).write(DatabaseTest::increment)))
              .toList();
      Set<Integer> counts = new HashSet<>();
      for (Future<Integer> write : writes) {
        counts.add(write.get());
      }
      assertThat(counts).hasSize(120);
      assertThat(a.read(DatabaseTest::count)).isEqualTo(120);
    } finally {
      threads.shutdownNow();
    }
  }

  @ParameterizedTest
  @MethodSource(LOCATIONS)
  void aReadSeesOneMomentAndAFailedWriteLeavesNothing(Stores.Location store) {
    try (Database database = withCounter(store.open())) {
      List<Integer> seen =
          database.read(h -> List.of(count(h), database.write(DatabaseTest::increment), count(h)));
      assertThat(seen).containsExactly(0, 1, 0);

      RuntimeException failure = new IllegalArgumentException();
      assertThatThrownBy(
              () ->
                  database.write(
                      h -> {
                        increment(h);
                        throw failure;
                      }))
          .isSameAs(failure);
      assertThatThrownBy(
              () -> database.write(h -> increment(h) + h.execute("UPDATE counter SET n = NULL")))
          .isInstanceOf(JdbiException.class);
      assertThatThrownBy(() -> database.read(DatabaseTest::increment))
          .isInstanceOf(JdbiException.class);
      assertThat(database.write(DatabaseTest::increment)).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @MethodSource(LOCATIONS)
  void aLockedStoreRefusesWritesButStillReads(Stores.Location store) {
    try (Database holder = withCounter(store.open());
        Database other = store.open()) {
      holder.write(
          h -> {
            assertThatThrownBy(() -> other.write(DatabaseTest::increment))
                .isInstanceOf(StoreUnavailableException.class);
            assertThat(other.read(DatabaseTest::count)).isZero();
            return increment(h);
          });
      assertThat(other.write(DatabaseTest::increment)).isEqualTo(2);
    }
  }

  @ParameterizedTest
  @MethodSource(LOCATIONS)
  void refusesAStoreOfANewerVersion(Stores.Location store) {
    try (Database database = store.open()) {
      database.write(
          h ->
              h.execute(
                  "INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)"
                      + " VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', 0, TRUE)"));
    }
    assertThatThrownBy(store::open)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("format 999", "newer Galeward");
  }

  @Test
  void postgresComesBackByItself() {
    String url = Stores.postgresUrl() + "&password=made-up-secret";
    try (Database database = withCounter(Database.postgres(url))) {
      String durability =
          database.write(h -> h.select("SHOW synchronous_commit").mapTo(String.class).one());
      assertThat(durability).isEqualTo("on");
      try {
        assertThatThrownBy(
                () ->
                    database.write(
                        h -> {
                          increment(h);
                          Stores.stopPostgres();
                          return 0;
                        }))
            .isInstanceOf(StoreUnavailableException.class);
        assertThat(database.isUp()).isFalse();
        assertThatThrownBy(() -> Database.postgres(url))
            .isInstanceOf(StoreUnavailableException.class)
            .satisfies(
                e ->
                    assertThat(org.assertj.core.util.Throwables.getStackTrace(e))
                        .doesNotContain("made-up-secret"));
      } finally {
        Stores.startPostgres();
      }
      assertThat(IntStream.range(0, 20).anyMatch(attempt -> database.isUp())).isTrue();
      assertThat(database.write(DatabaseTest::increment)).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "&preferQueryMode=simple&autosave=always"})
  void postgresStreamsRowsInReadsAndWrites(String options) {
    // The last row fails, so the first can be seen only if it is handed over before the rest.
    Function<Handle, Integer> first =
        h ->
            h.select("SELECT 5000 / (5000 - n) FROM generate_series(1, 5000) n")
                .setFetchSize(100)
                .mapTo(int.class)
                .first();
    try (Database database = Database.postgres(Stores.postgresUrl() + options)) {
      assertThat(database.read(first)).isEqualTo(1);
      assertThat(database.write(first)).isEqualTo(1);
    }
  }

  @Test
  void postgresCountsNewRowsWhateverTheUrlSaysOfBatches() {
    try (Database database =
        Database.postgres(Stores.postgresUrl() + "&reWriteBatchedInserts=true")) {
      int[] counts =
          database.write(
              h -> {
                h.execute("CREATE TABLE seen (n INTEGER PRIMARY KEY)");
                PreparedBatch batch =
                    h.prepareBatch("INSERT INTO seen (n) VALUES (?) ON CONFLICT DO NOTHING");
                IntStream.of(1, 2, 1, 3).forEach(n -> batch.add(n));
                return batch.execute();
              });
      assertThat(counts).containsExactly(1, 1, 0, 1);
    }
  }

  @Test
  void aFullDiskCountsUntilATrialWriteSucceeds() {
    try (Database database = withCounter(Database.postgres(Stores.postgresUrl()))) {
      // A test cannot fill a disk, so a trigger gives PostgreSQL's own error for every new table.
      database.write(
          h ->
              h.execute(
                      "CREATE FUNCTION no_room() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'")
                  + h.execute(
                      "CREATE EVENT TRIGGER no_room ON ddl_command_start EXECUTE FUNCTION no_room()"));
      assertThatThrownBy(() -> database.write(h -> h.execute("CREATE TABLE more (n INTEGER)")))
          .isInstanceOf(StoreUnavailableException.class);

      assertThat(database.write(DatabaseTest::increment)).isEqualTo(1);
      assertThat(database.state()).isEqualTo(Database.State.READ_ONLY);

      database.write(h -> h.execute("DROP EVENT TRIGGER no_room"));
      assertThat(database.state()).isEqualTo(Database.State.UP);
      int left =
          database.read(
              h -> h.select("SELECT COUNT(to_regclass('write_probe'))").mapTo(int.class).one());
      assertThat(left).isZero();
    }
  }

  @Test
  void postgresAcknowledgesNoTransactionThatItAborted() {
    try (Database database = withCounter(Database.postgres(Stores.postgresUrl()))) {
      assertThatThrownBy(
              () ->
                  database.write(
                      h -> {
                        increment(h);
                        return org.assertj.core.api.Assertions.catchThrowable(
                            () -> h.execute("UPDATE counter SET n = NULL"));
                      }))
          .hasMessageContaining("aborted");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "postgres://me:made-up-secret@localhost/farm",
        "jdbc:postgresql://me:made-up-secret@localhost/farm",
        "jdbc:postgresql://localhost/farm;password=made-up-secret",
        "jdbc:postgresql://localhost:port/farm?password=made-up-secret"
      })
  void aFaultyUrlIsNotRepeated(String url) {
    assertThatThrownBy(() -> Database.postgres(url))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("jdbc:postgresql://HOST")
        .hasMessageNotContaining("made-up-secret");
  }

  @Test
  void aFullSqliteStoreIsUnavailableUntilThereIsRoom(@TempDir Path folder) {
    try (Database database = withCounter(Database.sqlite(folder))) {
      assertThatThrownBy(
              () ->
                  database.write(
                      h -> {
                        increment(h);
                        h.select("PRAGMA max_page_count = 1").mapTo(int.class).one();
                        return h.execute("INSERT INTO counter VALUES (zeroblob(1000000))");
                      }))
          .isInstanceOf(StoreUnavailableException.class)
          .hasMessageContaining("full");
      assertThat(database.state()).isEqualTo(Database.State.UP);
      assertThat(database.write(DatabaseTest::increment)).isEqualTo(1);
    }
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void sqliteIsDurableAndPrivate(@TempDir Path parent) throws IOException {
    Path folder = parent.resolve("farm 100%?mode=ro#1");
    try (Database database = withCounter(Database.sqlite(folder))) {
      List<String> settings =
          database.write(
              h ->
                  Stream.of("journal_mode", "synchronous", "foreign_keys")
                      .map(name -> h.select("PRAGMA " + name).mapTo(String.class).one())
                      .toList());
      assertThat(settings).containsExactly("wal", "2", "1");
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
          .isEqualTo("rwx------");
      for (String file : List.of("galeward.db", "galeward.db-wal", "galeward.db-shm")) {
        assertThat(
                PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(file))))
            .isEqualTo("rw-------");
      }
    }
  }
}
