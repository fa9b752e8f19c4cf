package org.galeward.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galeward.http.Api;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.events.Period;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FleetTest {
  @TempDir Path dir;

  static String sheet(String rows) {
    return "turbine,id,assembly,failure_mode,severity,occurrence,detection\n" + rows;
  }

  static String row(String turbine, String name, int score) {
    return String.join(",", turbine, name, name, name, score + "," + score + "," + score + "\n");
  }

  private static GradesView view(Api api) {
    return GradesView.of(api.service().turbines().all(), ModeView.tones(api.service()), AsOf.NOW);
  }

  @Test
  void theExampleLoadsOnceAndLeavesTheUsersDataWhenRemoved() {
    try (Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      assertThat(api.post("/example", "").status()).isEqualTo(204);
      var changes = api.service().turbines().news(1000);
      assertThat(api.post("/example", "").status()).isEqualTo(204);
      assertThat(api.service().turbines().news(1000)).isNotEmpty().isEqualTo(changes);
      GradesView fleet = view(api);
      assertThat(fleet.farm()).hasSize(15);
      assertThat(fleet.rows()).hasSize(12);
      assertThat(fleet.rows())
          .filteredOn(line -> line.turbine().stale())
          .singleElement()
          .satisfies(
              line ->
                  assertThat(line.cells())
                      .allMatch(cell -> cell.doubtful() && !cell.classes().contains("low")));
      assertThat(api.get("/").text()).contains("EX03");
      assertThat(api.get("/turbine?name=EX03").text()).contains("running hot");

      api.post("/v1/assessments", sheet(row("EX01", "Tower", 5)), "Content-Type", "text/csv")
          .expect(201);
      assertThat(api.post("/example/removal", "").status()).isEqualTo(204);
      assertThat(api.service().turbines().all())
          .extracting(Turbines.Current::name)
          .containsExactly("EX01");
      assertThat(api.post("/example", "").status()).isEqualTo(409);
    }
  }

  @Test
  void theFirstScreenOfALargeFleetShowsTheMostPressingAndLinksTheRest() {
    try (Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      String log =
          IntStream.rangeClosed(1, 120)
              .mapToObj(
                  i -> "T" + i + ",2025-01-01T00:00Z," + (i > 100 ? "100" : "1") + ":00:00,FM9\n")
              .collect(Collectors.joining("", "turbine,start,duration,code\n", ""));
      api.post("/v1/scada/events", log, "Content-Type", "text/csv").expect(200);
      assertThat(api.get("/").text())
          .contains(
              "20 turbines need a crew", "8 later visits", "<b>T120</b>", "See all 120 turbines")
          .doesNotContain("<b>T100</b>");
      assertThat(api.get("/turbines").text())
          .containsSubsequence("<b>T2</b>", "<b>T10</b>", "<b>T100</b>");
    }
  }

  @Test
  void dataBeyondTheScoredPeriodIsNeitherStaleNorShown() {
    Service.Settings usual = Service.Settings.standard();
    ScoringSettings until =
        new ScoringSettings(
            usual.scoring().catalogue(),
            new Period(null, Instant.parse("2025-02-01T00:00:00Z")),
            null,
            Map.of());
    try (Database database = Database.sqlite(dir);
        Api api =
            Api.start(
                database,
                new Service.Settings(
                    usual.strategies(), until, null, usual.staleAfter(), usual.clock()))) {
      String log =
          "turbine,start,duration,code\nT1,2025-01-31T12:00Z,1:00,FM9\nT1,2025-06-01T00:00Z,1:00,FM9\n";
      api.post("/v1/scada/events", log, "Content-Type", "text/csv").expect(200);
      assertThat(api.get("/").text()).contains("Data to 1 Feb 2025", "up to date");
      assertThat(api.get("/turbine?name=T1").text()).contains("Data to 1 Feb 2025");
    }
  }

  @Test
  void aWrongAddressGetsAPageThatSaysWhy() {
    try (Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      Map.of(
              "/?asOf=soon", 400,
              "/jobs?state=done", 400,
              "/jobs/7", 404,
              "/visit?turbine=T1", 404,
              "/turbine?name=T1&asOf=2025-01-01", 404,
              "/stoppages?cursor=x", 400,
              "/assets/pages/absent.js", 404)
          .forEach(
              (path, status) -> {
                Api.Reply reply = api.get(path, "Accept", "text/html");
                assertThat(reply.status()).as(path).isEqualTo(status);
                assertThat(reply.text()).contains("Back to the fleet");
              });
    }
  }

  @Test
  void theRiskiestTurbineComesFirstAndTheColumnsAreBounded() {
    try (Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      String many =
          IntStream.range(0, 20)
              .mapToObj(i -> row("A", "part " + i, 2))
              .collect(Collectors.joining());
      api.post("/v1/assessments", sheet(many + row("B", "Tower", 9)), "Content-Type", "text/csv")
          .expect(201);
      GradesView fleet = view(api);
      assertThat(fleet.rows()).extracting(line -> line.turbine().name()).containsExactly("B", "A");
      assertThat(fleet.assemblies()).hasSize(12).startsWith("Tower").endsWith("10 others");
      assertThat(fleet.rows().get(1).cells().get(11).modes()).hasSize(10);
    }
  }
}
