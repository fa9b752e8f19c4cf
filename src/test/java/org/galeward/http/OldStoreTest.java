package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.ScoringSettings;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.Stores;
import org.galeward.service.store.Tokens;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens a store of each format, and finds all that it held. */
class OldStoreTest {
  private static final String[] ENGINEER = {
    "Authorization",
    "Bearer galeward_" + "b88acacd56c62cdeebb8b453a78f35684dbcb8d3604d702f5d9e853a56ff7bde"
  };
  private static final String SURVEY = "/v1/assessments/955c48e0-693d-41c5-a676-d6b4f955dd02";
  private static final String FARM = "/v1/assessments/121cead8-7a76-4b38-9aaf-98b1914499b2";
  private static final String STANDARD = "b8b9641be663";
  private static final String DETECTION_FIRST = "d3e20ffc51ad";

  /** Each comes after those that it refers to. */
  private static final List<String> TABLES =
      List.of(
          "rule_base",
          "activation",
          "strategy_file",
          "assessment",
          "idempotency",
          "turbine",
          "turbine_change",
          "token",
          "scada_signal",
          "scada_row",
          "scada_checkpoint");

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void opensFormat3WholeAndReplaysIt(Stores.Location store) throws Exception {
    opens(3, store);
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void opensFormat4WholeAndReplaysIt(Stores.Location store) throws Exception {
    opens(4, store);
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void aReleasedStoreGetsItsJobsAndStoppagesAndSendsNothing(Stores.Location store)
      throws Exception {
    fill(4, store);

    try (Database database = store.open();
        Receiver receiver = new Receiver();
        Api api = Api.start(database, settings());
        Webhooks unused = receiver.listenTo(api.service())) {
      assertThat(api.service().replayed()).isZero();
      assertThat(api.get("/v1/jobs", ENGINEER).expect(200).get("jobs").findValuesAsText("kind"))
          .contains("restore-data");
      assertThat(
              api.get("/v1/downtime?turbine=T02", ENGINEER)
                  .expect(200)
                  .at("/modes/0/stoppages")
                  .asInt())
          .isEqualTo(2);
      assertThat(api.service().outbox().waiting()).isZero();
      assertThat(receiver.deliveries).isEmpty();
    }
  }

  private static Service.Settings settings() throws IOException {
    Service.Settings standard = Service.Settings.standard();
    return new Service.Settings(
        standard.strategies(),
        ScoringSettings.of(
            CatalogueFile.parse(
                "example", Files.readString(Path.of("examples/farm/catalogue.yaml")))),
        null,
        standard.staleAfter(),
        standard.clock());
  }

  private static void fill(int format, Stores.Location store) throws Exception {
    if (store.option().equals("--data")) {
      load(
              format,
              "jdbc:sqlite:"
                  + Files.createDirectories(Path.of(store.value())).resolve("galeward.db"))
          .close();
    } else {
      loadIntoPostgres(format, store.value());
    }
  }

  private static void opens(int format, Stores.Location store) throws Exception {
    fill(format, store);
    try (Database database = store.open();
        Api api = Api.start(database, settings())) {
      assertThat(new Tokens(database).list())
          .extracting(
              token -> token.name() + " " + token.access() + " " + (token.revoked() == null))
          .containsExactly("engineer admin true", "retired reader false");
      api.get("/v1/assessments").problem(401);
      findsTheHistory(api);
      goesOnFromTheTurbineData(api);
      if (format >= 4) {
        api.post("/v1/rule-bases/" + STANDARD + "/activate", "", ENGINEER).expect(200);
        JsonNode streamed = api.get("/v1/turbines/S01", ENGINEER).expect(200);
        assertThat(streamed.get("grade").asText()).isEqualTo("high");
        assertThat(streamed.get("dataAt").asText()).isEqualTo("2025-03-01T00:00:00Z");
      }
    }
  }

  private static void findsTheHistory(Api api) {
    JsonNode versions = api.get("/v1/rule-bases", ENGINEER).expect(200);
    assertThat(versions.get("active").asText()).isEqualTo(DETECTION_FIRST);
    assertThat(versions.get("ruleBases").findValuesAsText("id"))
        .containsExactly(DETECTION_FIRST, STANDARD);
    assertThat(versions.at("/ruleBases/0/activations/0/by").asText()).isEqualTo("engineer");

    JsonNode survey = api.get(SURVEY, ENGINEER).expect(200);
    assertThat(survey.at("/ruleBase/id").asText()).isEqualTo(STANDARD);
    assertThat(survey.at("/assessments/0/risk").asDouble()).isEqualTo(0.785595416523);
    assertThat(survey.at("/assessments/1/failureMode").asText()).isEqualTo("Slæbering");
    for (String assessment : List.of(SURVEY, FARM)) {
      assertThat(
              api.get(assessment + "/explanation", ENGINEER)
                  .expect(200)
                  .get("replayedIdentically")
                  .asBoolean())
          .isTrue();
    }

    byte[] request = api.get(SURVEY + "/input", ENGINEER).body();
    assertThat(
            api.post(
                    "/v1/assessments",
                    request,
                    ENGINEER[0],
                    ENGINEER[1],
                    "Idempotency-Key",
                    "survey-1")
                .expect(201))
        .isEqualTo(survey);
    api.post("/v1/assessments", request, ENGINEER).expect(201);
    assertThat(api.get("/v1/assessments", ENGINEER).expect(200).get("assessments")).hasSize(3);
  }

  private static void goesOnFromTheTurbineData(Api api) {
    assertThat(stoppagesOfT02(api)).isEqualTo(2);
    assertThat(
            api.get("/v1/turbines/T01/history", ENGINEER)
                .expect(200)
                .get("history")
                .findValuesAsText("cause"))
        .contains("assessment " + SURVEY.substring(SURVEY.lastIndexOf('/') + 1));

    JsonNode events =
        api.post(
                "/v1/scada/events",
                """
        turbine,start,end,code,status,message
        T02,2025-01-20T22:04Z,2025-01-21T07:30Z,310,stop,Pitch angle mismatch
        T02,2025-01-10T10:00Z,2025-01-10T12:00Z,310,stop,Pitch angle mismatch
        """,
                ENGINEER)
            .expect(200);
    assertThat(events.get("repeated").asInt()).isEqualTo(1);
    assertThat(stoppagesOfT02(api)).isEqualTo(3);

    JsonNode signals =
        api.post(
                "/v1/scada/signals",
                """
        turbine,time,power_kw,rotor_rpm,ambient_temp,main_bearing_temp,generator_housing_temp
        T01,2025-01-01T00:00Z,1060,11.6,8,20,30
        """,
                ENGINEER)
            .expect(200);
    assertThat(signals.get("repeated").asInt()).isEqualTo(1);
  }

  private static int stoppagesOfT02(Api api) {
    return api.get("/v1/turbines/T02", ENGINEER).expect(200).findValues("stoppages").stream()
        .mapToInt(JsonNode::asInt)
        .sum();
  }

  private static Handle load(int format, String sqliteUrl) throws IOException, SQLException {
    Handle handle = Jdbi.open(sqliteUrl);
    try (java.sql.Statement statement = handle.getConnection().createStatement()) {
      statement.executeUpdate(
          Files.readString(Path.of("src/test/resources/stores/format-" + format + ".sql")));
    }
    return handle;
  }

  /** Makes the tables of that format, and copies the dump's rows into them. */
  private static void loadIntoPostgres(int format, String url) throws IOException, SQLException {
    Flyway.configure()
        .dataSource(url, null, null)
        .locations("classpath:org/galeward/store/migrations")
        .placeholders(
            Map.of(
                "serial", "BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY", "bytes", "BYTEA"))
        .target(Integer.toString(format))
        .load()
        .migrate();
    try (Handle dump = load(format, "jdbc:sqlite::memory:");
        Handle postgres = Jdbi.open(url)) {
      for (String table : TABLES) {
        for (Map<String, Object> row : dump.select("SELECT * FROM " + table).mapToMap().list()) {
          postgres.execute(
              "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(row.size() - 1) + ")",
              row.values().toArray());
        }
      }
      postgres
          .select(
              "SELECT format('SELECT setval(pg_get_serial_sequence(%1$L, %2$L), MAX(%2$I)) FROM %1$I', table_name, column_name)"
                  + " FROM information_schema.columns WHERE is_identity = 'YES'")
          .mapTo(String.class)
          .list()
          .forEach(sql -> postgres.select(sql).mapTo(Long.class).one());
    }
  }
}
