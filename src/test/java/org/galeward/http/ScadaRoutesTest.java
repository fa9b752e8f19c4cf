package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.ScoringSettings;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The SCADA routes over real HTTP. The turbines are made up. */
class ScadaRoutesTest {
  private static final String EVENTS = "/v1/scada/events";

  @Test
  void takesTheExampleFarmAndTheOptionsOfTheQuery(@TempDir Path data) throws IOException {
    Path farm = Path.of("examples/farm");
    Service.Settings standard = Service.Settings.standard();
    ScoringSettings scoring =
        ScoringSettings.of(
            CatalogueFile.parse("catalogue", Files.readString(farm.resolve("catalogue.yaml"))));
    try (Database database = Database.sqlite(data);
        Api api =
            Api.start(
                database,
                new Service.Settings(
                    standard.strategies(),
                    scoring,
                    null,
                    standard.staleAfter(),
                    standard.clock()))) {
      JsonNode log =
          api.post(
                  EVENTS,
                  Files.readAllBytes(farm.resolve("events.csv")),
                  "Content-Type",
                  "text/csv")
              .expect(200);
      assertThat(log.get("new").asInt()).isEqualTo(12);
      JsonNode signals =
          api.post(
                  "/v1/scada/signals",
                  Files.readAllBytes(farm.resolve("signals.csv.gz")),
                  "Content-Type",
                  "application/gzip")
              .expect(200);
      assertThat(signals.get("new").asInt()).isEqualTo(56_160);
      assertThat(api.get("/v1/turbines/T02").expect(200).get("assessments")).hasSize(4);

      String local = "[{\"start\": \"01/06/2025 10:00\", \"code\": 310}]";
      api.post(EVENTS, local).problem(400, "?turbine=NAME");
      api.post(EVENTS + "?turbine=T04&dates=backwards", local)
          .problem(400, "day-first or month-first");
      api.post(EVENTS + "?turbine=T04&dates=day-first&zone=%2B01:00", local).expect(200);
      assertThat(api.get("/v1/turbines/T04").expect(200).get("dataAt").asText())
          .isEqualTo("2025-06-01T09:00:00Z");

      assertThat(
              api.post(EVENTS, "turbine,start,code\n".getBytes(UTF_8), "Content-Type", "text/csv")
                  .expect(200)
                  .get("rows")
                  .asInt())
          .isZero();
      api.post(EVENTS, "{\"events\": []}").problem(400);
      api.post(EVENTS, "").problem(400);
    }
  }
}
