package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.galeward.output.format.Format;
import org.galeward.service.store.Database;
import org.galeward.service.store.Stores;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoreCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void createsListsAndRevokesTokens(Stores.Location store) {
    String at = store.argument();
    Run created = Run.of("token", "create", "scada", "--role", "writer", at);
    String secret = created.ok().strip();
    assertThat(created.out()).matches("galeward_[0-9a-f]{64}\n");
    assertThat(created.err()).contains("writer token \"scada\"").doesNotContain(secret);
    Run.of("token", "create", "--name", "auditor", "--role", "reader", at).ok();
    Run.of("token", "revoke", "auditor", at).ok();
    Run mistaken = Run.of("token", "revoke", secret, at);
    mistaken.refusedWith("No token has this id or name");
    assertThat(mistaken.err()).doesNotContain(secret);

    JsonNode tokens = Run.of("token", "list", "--format", "json", at).json().get("tokens");
    assertThat(tokens.findValuesAsText("role")).containsExactly("writer", "reader");
    assertThat(tokens.get(0).has("revoked")).isFalse();
    assertThat(tokens.get(1).has("revoked")).isTrue();
    try (Database database = store.open()) {
      assertThat(new Tokens(database).snapshot().find(secret).orElseThrow().name())
          .isEqualTo("scada");
    }
  }

  @Test
  void listsTokensInEveryFormat() {
    String secret =
        Run.of("token", "create", "scada", "--role", "admin", "--data", folder).ok().strip();
    for (Format format : Format.values()) {
      assertThat(Run.of("token", "list", "--format", format, "--data", folder).ok())
          .contains(format == Format.XLSX ? "xl/workbook.xml" : "scada")
          .doesNotContain(secret);
    }
  }

  @Test
  void aMistakeCreatesNoStore() {
    Path typo = folder.resolve("typo");
    Run.of("token", "list", "--data", typo).refusedWith("no store here");
    Run.of("token", "revoke", "scada", "--data", typo).refusedWith("no store here");
    Run.of("token", "create", "=x", "--role", "admin", "--data", typo)
        .refusedWith("cannot name a token");
    Run.of("token", "create", "--role", "admin", "--data", typo).refusedWith("--name");
    Run.of("token", "create", "x", "--role", "root", "--data", typo).refusedWith("--role");
    Run.of("token", "list", "--data", typo, "--database", "x").refusedWith("only one");
    Run.of("backup", folder.resolve("copy.db"), "--data", typo).refusedWith("no store here");
    Run.of("backup", folder.resolve("copy.db"), "--database", "jdbc:postgresql:farm")
        .refusedWith("pg_dump");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aBackupOfABusyStoreHoldsWholeTransactions() throws Exception {
    Path live = folder.resolve("live");
    Path restored = Files.createDirectory(folder.resolve("restored"));
    AtomicBoolean done = new AtomicBoolean();
    try (Database database = Database.sqlite(live)) {
      database.write(h -> h.execute("CREATE TABLE pair (n INTEGER)"));
      Runnable addPair =
          () ->
              database.write(
                  h ->
                      h.execute("INSERT INTO pair VALUES (1)")
                          + h.execute("INSERT INTO pair VALUES (-1)"));
      addPair.run();
      CompletableFuture<Void> writer =
          CompletableFuture.runAsync(
              () -> {
                while (!done.get()) {
                  addPair.run();
                }
              });
      try {
        Run.of("backup", "-o", restored.resolve("galeward.db"), "--data", live).ok();
        Run.of("token", "create", "later", "--role", "reader", "--data", live).ok();
        Run.of("backup", live.resolve("galeward.db"), "--data", live).refusedWith("in use");
      } finally {
        done.set(true);
        writer.get();
      }
    }
    assertThat(restored.toFile().list()).containsExactly("galeward.db");
    try (Database copy = Database.sqlite(restored)) {
      List<Integer> rows = copy.read(h -> h.select("SELECT n FROM pair").mapTo(int.class).list());
      assertThat(rows).isNotEmpty();
      assertThat(rows.stream().mapToInt(n -> n).sum()).isZero();
      assertThat(new Tokens(copy).list()).isEmpty();
    }
  }

  @Test
  void aDamagedStoreReplacesNoBackup() throws IOException {
    Files.writeString(folder.resolve("galeward.db"), "not a database ".repeat(100));
    Path earlier = Files.writeString(folder.resolve("earlier.db"), "earlier");
    Run.of("backup", earlier, "--data", folder).refusedWith("not a sound store");
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("galeward.db", "earlier.db");
    Run.of("token", "list", "--data", folder).refusedWith("cannot be used as a store");
  }
}
