package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.galeward.Prerequisites;
import org.galeward.cli.Run;
import org.galeward.service.Upload;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoutesTest {
  @TempDir static Path folder;
  private static Database database;
  private static Api api;

  @BeforeAll
  static void start() {
    database = Database.sqlite(folder.resolve("routes"));
    api = Api.start(database);
  }

  @AfterAll
  static void stop() {
    api.close();
    database.close();
  }

  @Test
  void theManualsExamplesRun() throws IOException, InterruptedException {
    Prerequisites.program("curl");
    try (Database own = Database.sqlite(folder.resolve("manual"));
        Api fresh = Api.start(own)) {
      String script =
          Pattern.compile("(?s)```sh\n(.*?)```")
              .matcher(Files.readString(Path.of("docs/reference/http-api.md")))
              .results()
              .map(block -> block.group(1))
              .collect(joining())
              .replace("http://localhost:8080", fresh.uri().toString());
      ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script).redirectErrorStream(true);
      shell.environment().put("no_proxy", "*");
      Process run = shell.start();
      String printed = new String(run.getInputStream().readAllBytes(), UTF_8);
      assertThat(run.waitFor()).as(printed).isZero();
      assertThat(printed)
          .containsSubsequence(
              "\"predictive\"",
              "\"replayedIdentically\":true",
              "\"modes\":[{",
              "\"gradesChanged\"",
              "\"history\":[{");
    }
  }

  @Test
  void gradesAsTheCommandDoesWhateverTheFormat() throws IOException {
    JsonNode expected = Run.of("assess", Run.FARM, "--format", "json").json();
    Path workbook = folder.resolve("farm.xlsx");
    Run.of("assess", Run.FARM, "-o", workbook).ok();
    for (Path file : List.of(Path.of(Run.FARM), workbook)) {
      assertThat(
              api.post(
                      "/v1/grade",
                      Files.readAllBytes(file),
                      "Content-Type",
                      "application/octet-stream")
                  .expect(200))
          .isEqualTo(expected);
    }
  }

  @Test
  void aStoredAssessmentIsAtItsLocation() {
    Api.Reply stored =
        api.post(
            "/v1/assessments?scale=1-5&column=severity%3DImpact",
            "turbine,Impact,O,D\nT/1 é,5,3,1\n");
    assertThat(stored.expect(201).at("/assessments/0/severity").asInt()).isEqualTo(10);
    assertThat(api.get(stored.header("Location")).body()).isEqualTo(stored.body());
    assertThat(api.get("/v1/turbines/T%2F1%20%C3%A9").expect(200).get("stale").asBoolean(true))
        .isFalse();
  }

  @Test
  void listsEveryBadField() {
    String body =
        "{\"failureModes\":[{\"id\":\"A\",\"severity\":12,\"occurrence\":4,\"detection\":\"x\"},{\"id\":\"B\",\"severity\":1,\"detection\":1}]}";
    assertThat(api.post("/v1/grade", body).problem(400, "severity is 12", "item 2").get("errors"))
        .hasSize(3);
    api.post("/v1/grade", "S,O,D\n" + "1,2,3\n".repeat(Upload.MAX_MODES + 1)).problem(413, "rows");
    api.post("/v1/rule-bases", "weigths: 1").problem(400, "weights");
    api.get("/v1/assessments?cursor=x").problem(400, "cursor");
    api.get("/v1/assessments?limit=0").problem(400, "limit");
    for (String path :
        List.of(
            "assessments/x",
            "assessments/x/explanation",
            "rule-bases/x/fcl",
            "rule-bases/x/impact",
            "turbines/x/history")) {
      api.get("/v1/" + path).problem(404, "There is no");
    }
  }

  @Test
  void damagedBodiesNeverGiveAServerError() throws IOException {
    Random random = new Random(3);
    Map<String, byte[]> sound =
        Map.of(
            "/v1/assessments",
            "[{\"id\":\"A\",\"turbine\":\"T\",\"severity\":8,\"occurrence\":4,\"detection\":7}]"
                .getBytes(UTF_8),
            "/v1/rule-bases",
            "{weights: [5, 3, 2], shares: [3, 3, 4], inference: monotone}".getBytes(UTF_8),
            "/v1/scada/events",
            "turbine,start,end,code\nT,2024-01-01T00:00Z,2024-01-01T01:00Z,FM1\n".getBytes(UTF_8));
    for (String route : new TreeSet<>(sound.keySet())) {
      for (int trial = 0; trial < 60; trial++) {
        byte[] body = sound.get(route).clone();
        body[random.nextInt(body.length)] = (byte) random.nextInt(trial % 2 == 0 ? 128 : 256);
        assertThat(api.post(route, body).status()).as(new String(body, UTF_8)).isLessThan(500);
      }
    }
  }

  @Test
  void commonSlipsAreRefusedInTheTermsOfTheQuery() {
    api.post("/v1/scada/events", "turbine,start,codeT1,2024-01-01,FM1").problem(400);
    api.post("/v1/scada/events", "turbine,start,code,messageT1,2024-01-01,FM1,x")
        .problem(400, "--data-binary");
    api.post("/v1/scada/events?timezone=UTC", "turbine,start\n")
        .problem(400, "timezone", "zone, dates");
    api.post("/v1/scada/events?zone=+01:00", "turbine,start\nT1,2024-01-01 10:00\n").expect(200);
    api.post("/v1/grade", "S,O,D\n11,1,1\n").problem(400, "?scale=MIN-MAX");
    assertThat(
            api.post("/v1/grade?skipInvalid", "S,O,D\n11,1,1\n9,9,9\n")
                .expect(200)
                .at("/skipped/0/fix")
                .asText())
        .contains("?scale=MIN-MAX");
    api.post("/v1/scada/events", "turbine,start\nT1,01/02/2025 10:00\n")
        .problem(400, "?dates=day-first");
    api.post("/v1/scada/events?zone=Mars", "").problem(400, "\"zone: there is no zone");

    // Only the worksheet routes can skip a row.
    assertThat(api.post("/v1/scada/events", "turbine,start\nT1,1900-01-01T00:00Z\n").text())
        .doesNotContainIgnoringCase("skip");
  }
}
