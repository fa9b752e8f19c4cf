package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.http.JobFarm.samples;

import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two farms with made-up data, each with a T1. */
class FarmRoutesTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";

  private static void load(JobFarm farm) {
    farm.api
        .post("/v1/scada/signals?farm=north", samples("T1", 0, 4, 78) + samples("N2", 0, 4, 60))
        .expect(200);
    farm.api
        .post("/v1/scada/signals?farm=south", samples("T1", 0, 4, 60) + samples("Secret", 0, 4, 90))
        .expect(200);
    farm.api
        .post(
            "/v1/scada/events?farm=south",
            "turbine,start,end,code,status\nSecret,2025-01-01T01:00Z,2025-01-01T02:00Z,310,stop\n")
        .expect(200);
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void eachFarmHasItsOwnTurbinesTotalsAndCatalogue(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      load(farm);
      assertThat(farm.api.get("/v1/turbines").json().findValuesAsText("farm"))
          .containsExactly("north", "north", "south", "south");
      assertThat(farm.jobs("?turbine=T1").findValuesAsText("farm")).containsExactly("north");
      farm.api.get("/v1/turbines/T1").problem(409, "north or south");
      assertThat(farm.api.get("/v1/turbines/N2").json().findValuesAsText("fleetStoppages"))
          .containsOnly("0");
      assertThat(
              farm.api.get("/v1/turbines/T1?farm=south").json().findValuesAsText("fleetStoppages"))
          .contains("1");
      String next = farm.api.get("/v1/turbines?limit=2").json().get("next").asText();
      assertThat(
              farm.api
                  .get("/v1/turbines?cursor=" + URLEncoder.encode(next, UTF_8))
                  .json()
                  .findValuesAsText("farm"))
          .containsExactly("south", "south");

      farm.api.get("/v1/jobs?farm=North").problem(404, "letter case");
      String log = "turbine,start\nX1,2024-01-01\n";
      assertThat(farm.api.post("/v1/scada/events?farm=Nroth", log).text())
          .contains("nearly matches \\\"north");
      assertThat(farm.api.post("/v1/scada/events?farm=Nroth", log).text())
          .doesNotContain("nearly matches");
      assertThat(farm.api.post("/v1/scada/events?farm=north2", log).text())
          .doesNotContain("nearly matches");

      farm.run(0, 4, 60);
      assertThat(farm.api.get("/v1/turbines/T1").expect(200).get("farm").asText())
          .isEqualTo("default");
      String stricter = JobFarm.CATALOGUE.replace("limit: 75", "limit: 50");
      farm.send("PUT", "/v1/farms/south/catalogue", stricter).expect(200);
      assertThat(farm.api.get("/v1/farms/south/catalogue").text()).isEqualTo(stricter);
      assertThat(farm.jobs("?turbine=T1").findValuesAsText("farm"))
          .containsExactlyInAnyOrder("north", "south");
      assertThat(
              farm.send(
                      "PUT",
                      "/v1/farms/south/catalogue",
                      stricter.replace("severity: 9", "severity: 2"))
                  .text())
          .contains("replays 0 turbines");
      assertThat(farm.api.get("/v1/turbines/Secret").json().findValuesAsText("severity"))
          .containsOnly("2");
      farm.api
          .post("/v1/scada/signals?farm=North", samples("T1", 0, 4, 60))
          .problem(400, "letter case");
    }
  }

  @Test
  void aFarmColumnCountsOnlyForFarmsThatExist(@TempDir Path data) {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      String log =
          "Farm;turbine;start;code;status\nnorth;A;2025-01-01T00:00Z;310;stop\neast;B;2025-01-01T00:00Z;310;stop\n";
      assertThat(farm.api.post("/v1/scada/events", log).expect(200).get("warnings").toString())
          .contains("no farm here");
      assertThat(farm.api.get("/v1/turbines").json().findValuesAsText("farm"))
          .containsExactly("default", "default");
      farm.send("PUT", "/v1/farms/north/catalogue", JobFarm.CATALOGUE).expect(200);
      farm.api.post("/v1/scada/events", log + "north;A;soon;310;stop\n").problem(400, "line 4");
      assertThat(farm.api.post("/v1/scada/events", log).expect(200).get("farms").toString())
          .isEqualTo("[\"default\",\"north\"]");
      assertThat(farm.api.get("/v1/turbines?farm=north").json().findValuesAsText("turbine"))
          .containsOnly("A");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aTokenForOneFarmSeesAndChangesNoOther(Supplier<Database> store) throws Exception {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      load(farm);
      String assessment =
          farm.api
              .post("/v1/assessments?farm=south", "turbine,id,S,O,D\nSecret,A,9,2,2\n")
              .header("Location");
      String study =
          farm.api
              .post("/v1/studies?farm=south&name=Secret", "id,S,O,D\nA,9,2,2\n")
              .header("Location")
              .replaceFirst("/revisions/.*", "");
      String version = farm.api.post("/v1/rule-bases", "weights: [1, 2, 7]").header("Location");
      farm.post("/v1/turbines/Secret/rename", "{'to': 'Secret2'}").expect(200);
      String job = "/v1/jobs/" + farm.jobs("?farm=south").get(0).get("id").asText();
      String[] north = {
        "Authorization",
        "Bearer " + new Tokens(database).create("north", TokenRole.ADMIN, List.of("north")).secret()
      };
      Soon.until(() -> farm.api.get("/v1/jobs").status() == 401);

      Contract contract = new Contract(farm.api.get("/openapi.yaml", north).text());
      for (String route : contract.operations().keySet()) {
        String[] line = route.split(" ", 2);
        String path =
            line[1]
                .replace("/v1/jobs/{id}", job)
                .replace("/v1/assessments/{id}", assessment)
                .replace("/v1/studies/{id}", study)
                .replace("{number}", "1")
                .replace("/v1/rule-bases/{id}", version)
                .replace("farms/{id}", "farms/south")
                .replace("{id}", "Secret2")
                .replace("{selector}", "liveness");
        boolean namesTheirs = line[1].contains("{id}") && !line[1].contains("rule-bases");
        String body =
            switch (path.substring(path.lastIndexOf('/') + 1)) {
              case "close" -> "{\"outcome\": \"dismissed\"}";
              case "rename" -> "{\"to\": \"x\"}";
              case "edits" -> "{\"base\": 1, \"scores\": [{\"id\": \"A\", \"detection\": 3}]}";
              case "revisions" -> "id,S,O,D\nA,1,1,1\n";
              case "catalogue" -> line[0].equals("PUT") ? "edp" : "";
              default -> "";
            };
        String query =
            route.matches("DELETE .*/(events|signals)")
                ? "?to=2030-01-01"
                : path.endsWith("comparison") ? "?from=1&to=1" : "";
        Api.Reply reply = farm.send(line[0], path + query, body, north);
        if (namesTheirs) {
          assertThat(reply.status()).as(route).isIn(403, 404);
        } else {
          assertThat(reply.text()).as(route).doesNotContain("Secret", "south");
        }
      }
      farm.api.post(version + "/activate", "", north).problem(403, "every farm");
      farm.api.get("/prometheus", north).problem(403);
      farm.api.get("/v1/jobs?farm=south", north).problem(403);
      farm.api.post("/v1/scada/signals", samples("T1", 0, 4, 60), north).problem(403, "north");
      farm.api
          .post(
              "/v1/scada/events?farm=north",
              "farm,turbine,start,code\nsouth,T1,2025-01-01T00:00Z,310\n",
              north)
          .problem(403);
      assertThat(farm.api.get("/v1/turbines/T1", north).expect(200).get("farm").asText())
          .isEqualTo("north");
      farm.api.post("/v1/scada/signals?farm=north", samples("T1", 4, 8, 60), north).expect(200);
    }
  }

  @Test
  void onlyAnAdminCorrects(@TempDir Path data) throws Exception {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 4, 60);
      String[] writer = {
        "Authorization", "Bearer " + new Tokens(database).create("feed", TokenRole.WRITER).secret()
      };
      Soon.until(() -> farm.api.get("/v1/jobs").status() == 401);
      for (String route :
          List.of(
              "DELETE turbines/T1",
              "DELETE turbines/T1/events",
              "DELETE turbines/T1/signals",
              "POST turbines/T1/rename",
              "POST turbines/T1/retire",
              "DELETE turbines/T1/retire",
              "PUT farms/default/catalogue",
              "POST scada/events?replace=true",
              "POST scada/signals?replace=true&dryRun=true")) {
        farm.send(route.split(" ", 2)[0], "/v1/" + route.split(" ", 2)[1], "", writer)
            .problem(403, "admin");
      }
    }
  }
}
