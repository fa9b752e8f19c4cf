package org.galeward.http;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.Stores;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** The service among what operators put around it: a PostgreSQL of their own, and a proxy. */
class DeploymentTest {
  private static final String SHEET = "turbine,id,S,O,D\nT1,FM1,9,7,1\n";
  private static final String END_CONNECTIONS =
      "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'galeward' AND datname = current_database()";

  private static void execute(String url, String... statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute("SET default_transaction_read_only = off");
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  private static String nameIn(String url) {
    return url.replaceAll(".*/|\\?.*", "");
  }

  private static void awaitHealth(Api api, String status) throws Exception {
    Soon.until(() -> api.get("/health").json().path("status").asText().equals(status));
  }

  @Test
  void writesComeBackOncePostgresIsWritableAgain() throws Exception {
    String url = Stores.postgresUrl();
    try (Database database = Database.postgres(url);
        Api api = Api.start(database)) {
      execute(
          url,
          "ALTER DATABASE " + nameIn(url) + " SET default_transaction_read_only = on",
          END_CONNECTIONS);
      awaitHealth(api, "read-only");
      assertThat(api.get("/health/readiness").expect(200).path("status").asText())
          .isEqualTo("read-only");
      assertThat(api.get("/prometheus").text())
          .contains("galeward_database_writable 0", "galeward_database_up 1");
      api.post("/v1/assessments", SHEET).problem(503);

      execute(url, "ALTER DATABASE " + nameIn(url) + " RESET default_transaction_read_only");

      awaitHealth(api, "UP");
      api.post("/v1/assessments", SHEET).expect(201);
      assertThat(api.get("/v1/assessments").expect(200).findValues("id")).isNotEmpty();
    }
  }

  @Test
  void noConnectionOfTheReadOnlySpellOutlivesIt() throws Exception {
    String url = Stores.postgresUrl();
    Database.postgres(url).close();
    execute(url, "ALTER DATABASE " + nameIn(url) + " SET default_transaction_read_only = on");
    try (Database database = Database.postgres(url)) {
      Soon.until(() -> database.state() == Database.State.READ_ONLY);

      // One connection is kept busy, so that the recovery is seen through the others.
      database.read(
          busy -> {
            int pid = busy.select("SELECT pg_backend_pid()").mapTo(int.class).one();
            assertThatNoException()
                .isThrownBy(
                    () -> {
                      execute(
                          url,
                          "ALTER DATABASE " + nameIn(url) + " RESET default_transaction_read_only",
                          END_CONNECTIONS + " AND pid <> " + pid);
                      Soon.until(() -> database.state() == Database.State.UP);
                    });
            return pid;
          });

      new Tokens(database).create("scada", TokenRole.WRITER);
      assertThat(database.state()).isEqualTo(Database.State.UP);
    }
  }

  @Test
  void turbinesSortByCodePointWhateverTheCollation() throws Exception {
    String cluster = Stores.postgresUrl();
    String url = cluster.replace(nameIn(cluster), nameIn(cluster) + "_english");
    execute(
        cluster,
        "CREATE DATABASE "
            + nameIn(url)
            + " TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en'");
    List<String> names = List.of("B-2", "B1", "Z", "_x", "a", "É");
    try (Database database = Database.postgres(url);
        Api api = Api.start(database)) {
      api.post(
              "/v1/assessments",
              names.stream()
                  .map(name -> name + ",FM1,9,7,1\n")
                  .collect(joining("", "turbine,id,S,O,D\n", "")))
          .expect(201);

      assertThat(api.get("/v1/turbines").text())
          .containsSubsequence(names.stream().map(name -> '"' + name + '"').toList());
      List<String> collations =
          database.read(
              h ->
                  h.select(
                          """
    SELECT DISTINCT COALESCE(collation_name, table_name) FROM information_schema.columns
    WHERE table_schema = current_schema() AND data_type IN ('text', 'character varying')
    """)
                      .mapTo(String.class)
                      .list());
      assertThat(collations).containsExactlyInAnyOrder("C", "flyway_schema_history");
    }
  }

  @Test
  void behindAProxyTheLogShowsTheClientAndStrangersMaySendLittle(@TempDir Path data)
      throws Exception {
    Server.Settings proxied =
        new Server.Settings(
            "127.0.0.1", 0, List.of(), 0, null, new TrustedProxies(List.of("127.0.0.0/8")));
    Logger logger = (Logger) LoggerFactory.getLogger(RequestLog.class);
    ListAppender<ILoggingEvent> lines = new ListAppender<>();
    try (Database database = Database.sqlite(data);
        Service service = Service.open(database, Service.Settings.standard())) {
      assertThatThrownBy(() -> Server.start(service, proxied))
          .hasMessageContainingAll("--trusted-proxy", "no live token");
      new Tokens(database).create("scada", TokenRole.WRITER);
      try (Api api = Api.start(database, Service.Settings.standard(), proxied);
          Wire stalled = new Wire(api.uri())) {
        lines.start();
        logger.addAppender(lines);
        logger.setLevel(Level.INFO);
        api.get("/health", "X-Forwarded-For", "192.0.2.9, 192.0.2.1").expect(200);
        logger.detachAppender(lines);
        assertThat(lines.list.get(0).getFormattedMessage()).contains(" from=192.0.2.1 ");

        assertThat(api.post("/sign-in", "token=" + "x".repeat(5_000)).status()).isEqualTo(413);
        stalled.begin("/sign-in", 100);
        AdmissionFilter room = api.server().context().getBean(AdmissionFilter.class);
        assertThat(List.of(room.uploads.availablePermits(), room.requests.availablePermits()))
            .containsOnly(1_024);
      }
    }
  }
}
