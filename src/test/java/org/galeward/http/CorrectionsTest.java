package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.http.JobFarm.hour;
import static org.galeward.http.JobFarm.samples;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.galeward.plumbing.Sha256;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Mistakes in made-up data, and their undoing, on both databases. */
class CorrectionsTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";
  private static final String LOG = "turbine,start,end,code,status\n";
  private static final int HOURS = 1_200;

  private static String stop(String turbine, double from, double hours) {
    return turbine + "," + hour(from) + "," + hour(from + hours) + ",310,stop\n";
  }

  private static String truth(String turbine, int from, int to) {
    int hotFrom = turbine.equals("T1") ? Math.max(from, Math.min(to, HOURS - 30)) : to;
    return samples(turbine, from, hotFrom, 60) + samples(turbine, hotFrom, to, 78);
  }

  private static void loadTruth(JobFarm farm, String name) {
    farm.api
        .post(
            "/v1/scada/events?farm=" + name,
            LOG
                + stop("T2", 10, 2)
                + stop("T2", 900, 20)
                + stop("T2", 1_000, 9)
                + stop("T3", 400, 1))
        .expect(200);
    farm.api
        .post(
            "/v1/scada/signals?farm=" + name,
            truth("T1", 0, HOURS) + truth("T2", 0, HOURS) + truth("T3", 0, HOURS))
        .expect(200);
  }

  /** Returns all that a reader sees of a farm's scores, open jobs and downtime. */
  private static List<String> seen(JobFarm farm, String name) {
    List<String> seen = new ArrayList<>();
    for (JsonNode turbine : farm.api.get("/v1/turbines?farm=" + name).expect(200).get("turbines")) {
      seen.add(((ObjectNode) turbine).without(List.of("farm", "gradedAt")).toString());
      String signals =
          farm.api
              .get("/v1/turbines/" + turbine.get("id").asText() + "/signals?mode=gen&farm=" + name)
              .text();
      seen.add(Sha256.hex(signals.getBytes(UTF_8)));
    }
    farm.jobs("?farm=" + name)
        .valueStream()
        .map(
            job ->
                ((ObjectNode) job)
                    .retain(
                        "turbine",
                        "mode",
                        "kind",
                        "withinDays",
                        "reason",
                        "state",
                        "causeGoneSince")
                    .toString())
        .sorted()
        .forEach(seen::add);
    seen.add(farm.api.get("/v1/downtime?farm=" + name).text().replace(name, ""));
    return seen;
  }

  private record Mistake(Runnable make, Runnable undo) {}

  /** Each mistake keeps to its own hours, so that they can be undone in any order. */
  private static List<Mistake> mistakes(JobFarm farm, String name, Random random) {
    String in = "farm=" + name;
    BiConsumer<String, String> post =
        (path, body) ->
            farm.api.post("/v1/" + path + (path.contains("?") ? "&" : "?") + in, body).expect(200);
    Consumer<String> delete =
        path ->
            farm.send("DELETE", "/v1/turbines/" + path + (path.contains("?") ? "&" : "?") + in, "")
                .expect(200);
    int stray = 500 + random.nextInt(300);
    int wrong = 100 + random.nextInt(200);
    int split = 700 + random.nextInt(200);
    int late = HOURS + 100 + random.nextInt(2_000);
    return new ArrayList<>(
        List.of(
            new Mistake(
                () ->
                    post.accept(
                        "scada/events", LOG + stop("T1", stray, 80) + stop("T1", stray + 90, 30)),
                () -> delete.accept("T1/events?from=" + hour(stray) + "&to=" + hour(stray + 91))),
            new Mistake(
                () ->
                    post.accept(
                        "scada/events?replace=true",
                        LOG + stop("T2", 900, 1) + stop("T2", 950, 1) + stop("T2", 1_000, 90)),
                () ->
                    post.accept(
                        "scada/events?replace=true",
                        LOG + stop("T2", 900, 20) + stop("T2", 1_000, 9))),
            new Mistake(
                () ->
                    post.accept("scada/signals?replace=true", samples("T2", wrong, wrong + 50, 90)),
                () -> post.accept("scada/signals?replace=true", truth("T2", wrong, wrong + 50))),
            new Mistake(
                () -> post.accept("scada/signals", samples("T3", late, late + 5, 95)),
                () -> delete.accept("T3/signals?from=" + hour(late))),
            new Mistake(
                () -> post.accept("scada/signals", samples("T99", 0, HOURS + 40, 80)),
                () -> delete.accept("T99")),
            new Mistake(
                () -> {
                  delete.accept("T3/signals?from=" + hour(split) + "&to=" + hour(HOURS));
                  post.accept("scada/signals", truth("T3", split, HOURS).replace("T3", "T03"));
                },
                () -> post.accept("turbines/T03/rename", "{\"to\": \"T3\"}")),
            new Mistake(
                () ->
                    post.accept(
                        "scada/events", LOG + "T1," + hour(HOURS - 10) + ",,gen,replaced\n"),
                () -> delete.accept("T1/events?from=" + hour(HOURS - 10))),
            new Mistake(
                () -> post.accept("turbines/T2/retire", "{\"at\": \"" + hour(stray) + "\"}"),
                () -> delete.accept("T2/retire")),
            new Mistake(
                () ->
                    putCatalogue(
                        farm,
                        name,
                        JobFarm.CATALOGUE.replace("limit: 75", "limit: 55").replace("310", "311")),
                () -> putCatalogue(farm, name, JobFarm.CATALOGUE))));
  }

  private static void putCatalogue(JobFarm farm, String name, String text) {
    farm.send("PUT", "/v1/farms/" + name + "/catalogue", text).expect(200);
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void mistakesUndoneInAnyOrderLeaveNoTrace(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      loadTruth(farm, "sound");
      List<String> expected = seen(farm, "sound");
      assertThat(farm.jobs("?farm=sound").findValuesAsText("kind"))
          .containsExactly("inspect", "investigate");
      for (int seed = 0; seed < Integer.getInteger("rounds", 3); seed++) {
        Random random = new Random(seed);
        String name = "round" + seed;
        loadTruth(farm, name);
        List<Mistake> toMake = mistakes(farm, name, random);
        List<Mistake> toUndo = new ArrayList<>();
        while (!toMake.isEmpty() || !toUndo.isEmpty()) {
          if (toUndo.isEmpty() || (!toMake.isEmpty() && random.nextInt(3) > 0)) {
            toUndo.add(toMake.remove(random.nextInt(toMake.size())));
            toUndo.get(toUndo.size() - 1).make().run();
          } else {
            toUndo.remove(random.nextInt(toUndo.size())).undo().run();
          }
        }
        assertThat(seen(farm, name)).as(name).containsExactlyElementsOf(expected);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aMonthSentAgainInTheWrongZoneEndsNoAlert(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 48, 78);
      List<String> before = seen(farm, "default");
      JsonNode answer =
          farm.api
              .post("/v1/scada/signals?zone=%2B01:00", samples("T1", 1, 48, 78).replace("Z,", ","))
              .expect(200);
      assertThat(Stream.of("conflicts", "new", "repeated").map(field -> answer.get(field).asInt()))
          .containsExactly(94, 0, 0);
      assertThat(answer.at("/warnings/0/fix").asText()).contains("?replace=true");
      assertThat(seen(farm, "default")).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aDryRunSaysWhatWouldChangeAndChangesNothing(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      loadTruth(farm, "default");
      List<String> before = seen(farm, "default");
      String path = "/v1/turbines/T1/signals?from=" + hour(HOURS - 30);
      JsonNode tried = farm.send("DELETE", path + "&dryRun=true", "").expect(200);
      assertThat(
              Stream.of(
                      "/signals",
                      "/dryRun",
                      "/effects/jobsCleared/0/kind",
                      "/effects/jobsOpened/0/kind",
                      "/effects/complete")
                  .map(at -> tried.at(at).asText()))
          .containsExactly("30", "true", "inspect", "restore-data", "true");
      farm.send("PUT", "/v1/farms/new/catalogue?dryRun=true", "edp").expect(200);
      assertThat(seen(farm, "default")).isEqualTo(before);
      assertThat(farm.api.get("/v1/audit").json().get("audit")).isEmpty();
      assertThat(farm.api.get("/v1/farms").json().get("farms")).hasSize(1);

      assertThat(farm.send("DELETE", path, "", "Idempotency-Key", "k").text())
          .isEqualTo(farm.send("DELETE", path, "", "Idempotency-Key", "k").text())
          .contains("\"signals\":30");
      assertThat(farm.jobs("?state=closed").findValuesAsText("outcome")).containsExactly("cleared");
      assertThat(farm.api.get("/v1/audit").json().findValuesAsText("action"))
          .containsExactly("delete-signals");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aRenamedTurbineKeepsItsJobsHistoryAndRepairs(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 20, 78);
      farm.stop(1, 80, "310", "Pitch");
      farm.post("/v1/jobs/1/close", "{'outcome': 'repaired'}").expect(200);
      farm.post("/v1/jobs/2/acknowledge", "{'assignee': 'Crew 2'}").expect(200);
      farm.post("/v1/turbines/T1/rename", "{'to': 'A&B 1'}").expect(200);
      farm.api.get("/v1/turbines/T1").problem(404);
      assertThat(
              Stream.of("id", "turbine", "assignee").map(field -> farm.only().get(field).asText()))
          .containsExactly("2", "A&B 1", "Crew 2");
      farm.post("/v1/turbines/A%26B%201/rename", "{'to': 'T2'}").expect(200);
      assertThat(farm.api.get("/v1/turbines/T2/history").json().findValuesAsText("alert"))
          .contains("limit");

      assertThat(
              farm.send("DELETE", "/v1/turbines/T2/events?from=2000-01-01", "")
                  .expect(200)
                  .get("events")
                  .asInt())
          .isOne();
      assertThat(farm.api.get("/v1/turbines/T2/signals?mode=gen").json().get("repairs")).hasSize(1);
      assertThat(farm.jobs("")).isEmpty();
    }
  }

  @Test
  void aRetiredTurbineGetsNoJobAndNeverGoesStale(@TempDir Path data) {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 20, 78);
      farm.post("/v1/turbines/T1/retire", "").expect(200);
      farm.clock.pass(Duration.ofDays(4_000));
      farm.run(20, 24, 90);
      JsonNode turbine = farm.api.get("/v1/turbines/T1").expect(200);
      assertThat(List.of(turbine.get("stale").asBoolean(), turbine.get("retired").asBoolean()))
          .containsExactly(false, true);
      assertThat(farm.jobs("?state=all").findValuesAsText("outcome")).containsExactly("cleared");
    }
  }

  @Test
  void aBadCorrectionIsRefusedAndChangesNothing(@TempDir Path data) {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 20, 78);
      List<String> before = seen(farm, "default");
      farm.send("DELETE", "/v1/turbines/T1/signals", "").problem(400, "no period");
      farm.send("DELETE", "/v1/turbines/T1/signals?from=2025-02-01&to=2025-01-01", "")
          .problem(400, "empty");
      farm.send("DELETE", "/v1/turbines/T1/events?from=soon", "").problem(400, "from");
      farm.send("DELETE", "/v1/turbines/T1?dryrun=true", "").problem(400, "dryRun");
      Stream.of("{}", "{'to': 'T1'}", "{'to': ' '}", "{'to': 'a\\u001fb'}")
          .forEach(body -> farm.post("/v1/turbines/T1/rename", body).problem(400));
      farm.send("PUT", "/v1/farms/default/catalogue", "modes: [{id: a, severity: 11}]")
          .problem(400, "line 1", "severity");
      farm.send("PUT", "/v1/farms/a%2Fb/catalogue", "edp").problem(400, "cannot name a farm");
      farm.api
          .post("/v1/scada/signals?dryRun=true", samples("T1", 30, 31, 60))
          .problem(400, "replace=true");
      assertThat(seen(farm, "default")).isEqualTo(before);
      assertThat(farm.api.get("/v1/audit").json().get("audit")).isEmpty();
    }
  }

  @Test
  void aNearNameAndAFarTimeDrawWarnings(@TempDir Path data) {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      Function<String, JsonNode> post =
          turbine -> farm.api.post("/v1/scada/signals", samples(turbine, 0, 3, 60)).expect(200);
      assertThat(post.apply("WTG01").get("newTurbines").toString()).isEqualTo("[\"WTG01\"]");
      assertThat(post.apply("WTG01").get("newTurbines")).isEmpty();
      Stream.of("WTG02", "A05", "B05", "WTG10")
          .forEach(
              name -> assertThat(post.apply(name).toString()).as(name).doesNotContain("nearly"));
      Stream.of("wtg01", "WTG1", "WTG-02", "WTGO1", "WGT10", "WT02")
          .forEach(
              name -> assertThat(post.apply(name).toString()).as(name).contains("nearly matches"));
      assertThat(farm.api.post("/v1/scada/events", LOG + stop("A05", -20_000, 1)).text())
          .contains("far outside the rest");
    }
  }
}
