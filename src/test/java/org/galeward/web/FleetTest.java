package org.galeward.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.galeward.http.Api;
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

  private static FleetView view(Api api) {
    return FleetView.of(
        api.service().turbines().all(),
        Map.of("low", "low", "medium", "medium", "high", "high"),
        List.of(),
        List.of(),
        List.of());
  }

  @Test
  void theExampleLoadsOnceAndLeavesTheUsersDataWhenRemoved() {
    try (Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      assertThat(api.post("/example", "").status()).isEqualTo(204);
      var changes = api.service().turbines().news(1000);
      assertThat(api.post("/example", "").status()).isEqualTo(204);
      assertThat(api.service().turbines().news(1000)).isNotEmpty().isEqualTo(changes);
      FleetView fleet = view(api);
      assertThat(fleet.farm()).hasSize(15);
      assertThat(fleet.rows()).hasSize(12);
      assertThat(fleet.unknown()).singleElement().extracting(ModeView::tone).isNotEqualTo("low");
      assertThat(fleet.stale()).hasSize(1);
      assertThat(fleet.stale().get(0).cells())
          .allMatch(cell -> cell.doubtful() && !cell.classes().contains("low"));
      assertThat(api.get("/").text()).contains("EX03");
      assertThat(api.get("/turbine?name=EX03").text()).contains("drift alert");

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
  void theRiskiestTurbineComesFirstAndTheColumnsAreBounded() {
    try (Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      String many =
          IntStream.range(0, 20)
              .mapToObj(i -> row("A", "part " + i, 2))
              .collect(Collectors.joining());
      api.post("/v1/assessments", sheet(many + row("B", "Tower", 9)), "Content-Type", "text/csv")
          .expect(201);
      FleetView fleet = view(api);
      assertThat(fleet.rows()).extracting(line -> line.turbine().name()).containsExactly("B", "A");
      assertThat(fleet.assemblies()).hasSize(12).startsWith("Tower").endsWith("10 others");
      assertThat(fleet.rows().get(1).cells().get(11).modes()).hasSize(10);
    }
  }
}
