package org.galeward.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.http.JobFarm.NOW;
import static org.galeward.http.JobFarm.actions;
import static org.galeward.http.JobFarm.hour;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.service.JobVisit;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A job's life, through its routes and on both databases. All data is made up. */
class JobRoutesTest {
  private static final String BOTH = "org.galeward.service.store.Stores#both";

  private static Instant time(JsonNode job, String field) {
    return Instant.parse(job.get(field).asText());
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aJobGoesFromAlertToRepairAndBack(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 10, 60);
      assertThat(farm.jobs("")).isEmpty();
      farm.run(10, 14, 78);
      farm.run(14, 16, 79);
      JsonNode job = farm.only();
      assertThat(
              Stream.of("turbine", "mode", "kind", "state", "withinDays", "farm")
                  .map(field -> job.get(field).asText()))
          .containsExactly("T1", "gen", "inspect", "open", "2", "default");
      assertThat(List.of(time(job, "opened"), time(job, "due")))
          .containsExactly(NOW, NOW.plus(Duration.ofDays(2)));
      assertThat(job.get("reason").asText()).contains("4.1 °C over it");

      farm.post(
              "/v1/jobs/1/acknowledge",
              "{'assignee': 'Crew 2', 'workOrder': 'WO-1', 'plannedFor': '2025-11-05'}")
          .expect(200);
      JsonNode planned =
          farm.post("/v1/jobs/1/acknowledge", "{'workOrder': '', 'note': 'Swell.'}").expect(200);
      assertThat(planned.get("assignee").asText()).isEqualTo("Crew 2");
      assertThat(planned.has("workOrder")).isFalse();
      farm.clock.pass(Duration.ofHours(5 * 24 - 1));
      assertThat(farm.only().get("overdue").asBoolean()).isFalse();
      farm.clock.pass(Duration.ofHours(2));
      assertThat(farm.only().get("overdue").asBoolean()).isTrue();
      assertThat(farm.api.get("/prometheus").text())
          .contains("galeward_jobs_open 1.0", "galeward_jobs_overdue 1.0");

      farm.post("/v1/jobs/1/close", "{'outcome': 'repaired', 'modes': ['pitch']}").expect(200);
      assertThat(farm.jobs("")).isEmpty();
      assertThat(farm.api.get("/v1/turbines/T1").json().findValuesAsText("alert")).isEmpty();
      JsonNode signals = farm.api.get("/v1/turbines/T1/signals?mode=gen").expect(200);
      assertThat(signals.at("/repairs/0/time"))
          .isEqualTo(signals.at("/alerts/0/end"))
          .isEqualTo(farm.job("1").get("closed"));
      assertThat(farm.api.get("/v1/turbines/T1/signals?mode=pitch").expect(200).get("repairs"))
          .hasSize(1);
      assertThat(farm.api.get("/v1/jobs/outcomes").expect(200).at("/outcomes/0/foundFault").asInt())
          .isOne();

      farm.post("/v1/jobs/1/reopen", "").expect(200);
      assertThat(actions(farm.only()))
          .containsExactly("opened", "acknowledged", "acknowledged", "closed", "reopened");
      assertThat(farm.only().has("causeGoneSince")).isFalse();
      assertThat(farm.api.get("/v1/turbines/T1").json().findValuesAsText("alert"))
          .containsExactly("limit");
      assertThat(farm.api.get("/v1/turbines/T1/signals?mode=gen").json().get("repairs")).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aPartThatStillRunsHotAfterItsRepairGetsANewJob(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 20, 78);
      farm.post("/v1/jobs/1/close", "{'outcome': 'replaced', 'at': '" + hour(10) + "'}")
          .expect(200);
      assertThat(time(farm.only(), "since")).isAfterOrEqualTo(hour(10));
      farm.post("/v1/jobs/1/reopen", "").problem(409, "Job 2 is open");
      assertThat(farm.job("1").get("state").asText()).isEqualTo("closed");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void onlyAWorseCauseEscalatesAndNothingPutsAJobBack(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 4, 78);
      farm.clock.pass(Duration.ofDays(1));
      farm.run(4, 8, 80.9);
      assertThat(actions(farm.only())).containsExactly("opened");
      farm.run(8, 12, 81.1);
      farm.run(12, 16, 83);
      assertThat(actions(farm.only())).containsExactly("opened", "escalated");
      assertThat(time(farm.only(), "due")).isEqualTo(NOW.plus(Duration.ofDays(2)));
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void moreStoppagesBringAJobForward(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      IntStream.range(0, 3).forEach(day -> farm.stop(24 * day, 1, "310", "Pitch"));
      assertThat(farm.only().get("withinDays").asInt()).isEqualTo(14);
      IntStream.range(3, 5).forEach(day -> farm.stop(24 * day, 1, "310", "Pitch"));
      assertThat(actions(farm.only())).containsExactly("opened");
      farm.stop(24 * 5, 1, "310", "Pitch");
      assertThat(actions(farm.only())).containsExactly("opened", "escalated");
      farm.clock.pass(Duration.ofDays(1));
      farm.stop(24 * 6, 20, "310", "Pitch");
      assertThat(farm.only().get("withinDays").asInt()).isEqualTo(7);
      assertThat(time(farm.only(), "due")).isEqualTo(NOW.plus(Duration.ofDays(8)));
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aDismissedCauseReturnsOnlyIfItIsWorseOrBeginsAgain(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 4, 78);
      farm.run(4, 8, 80);
      farm.post("/v1/jobs/1/close", "{'outcome': 'no-fault'}").expect(200);
      farm.run(8, 12, 82.5);
      assertThat(farm.jobs("")).isEmpty();
      farm.run(12, 16, 83.5);
      assertThat(farm.only().get("id").asText()).isEqualTo("2");

      farm.post("/v1/jobs/2/close", "{'outcome': 'dismissed'}").expect(200);
      farm.api
          .post(
              "/v1/scada/signals",
              JobFarm.samples("T1", 16, 20, 60) + JobFarm.samples("T1", 20, 24, 77))
          .expect(200);
      assertThat(farm.only().get("id").asText()).isEqualTo("3");
      JsonNode tally = farm.api.get("/v1/jobs/outcomes").expect(200).at("/outcomes/0");
      assertThat(
              Stream.of("closed", "foundFault", "noFault", "dismissed")
                  .map(field -> tally.get(field).asInt()))
          .containsExactly(2, 0, 1, 1);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aJobThatNobodyTookClearsAfterFourteenDaysOfData(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 4, 78);
      farm.run(4, 4 + 13 * 24, 60);
      assertThat(time(farm.only(), "causeGoneSince")).isBetween(hour(4), hour(5));
      farm.run(4 + 13 * 24, 15 * 24, 60);
      assertThat(farm.job("1").get("outcome").asText()).isEqualTo("cleared");

      farm.post("/v1/jobs/1/reopen", "").expect(200);
      assertThat(farm.only().get("state").asText()).isEqualTo("open");
      farm.post("/v1/jobs/1/acknowledge", "").expect(200);
      farm.run(15 * 24, 40 * 24, 60);
      assertThat(farm.only().get("state").asText()).isEqualTo("acknowledged");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void lostSignalsAreDueInFourteenDaysAndAFileLoadedLaterClearsThem(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.stop(0, 1, "310", "Pitch");
      farm.api.post("/v1/scada/signals", JobFarm.samples("T2", 0, 480, 60)).expect(200);
      JsonNode job = farm.only();
      assertThat(job.get("kind").asText()).isEqualTo("restore-data");
      assertThat(time(job, "due")).isEqualTo(NOW.plus(Duration.ofDays(14)));
      assertThat(JobVisit.of(farm.api.service().jobs().live())).isEmpty();
      farm.run(0, 480, 60);
      assertThat(farm.jobs("")).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void postedScoresThatRaiseAModeToTheHighestGradeAskForAReview(Supplier<Database> store)
      throws Exception {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      String sheet = "turbine,id,S,O,D\nT1,A,%s\nT1,B,9,9,9\n";
      farm.api.post("/v1/assessments", sheet.formatted("2,2,2")).expect(201);
      assertThat(farm.jobs("")).isEmpty();
      farm.api.post("/v1/assessments", sheet.formatted("9,8,8")).expect(201);
      farm.api.post("/v1/assessments", sheet.formatted("9,9,8")).expect(201);
      JsonNode job = farm.only();
      assertThat(Stream.of("mode", "kind", "withinDays").map(field -> job.get(field).asText()))
          .containsExactly("A", "review", "14");
      assertThat(job.has("causeGoneSince")).isFalse();

      farm.api.post("/v1/assessments", sheet.formatted("2,2,2")).expect(201);
      farm.clock.pass(Duration.ofDays(14));
      Soon.until(() -> farm.job("1").path("outcome").asText().equals("cleared"));
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aRiskierPostedScoreHidesNoAlert(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.api.post("/v1/assessments", "turbine,id,S,O,D\nT1,gen,10,10,10\n").expect(201);
      farm.run(0, 4, 78);
      assertThat(farm.only().get("kind").asText()).isEqualTo("inspect");
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void aRefusalNamesTheChoicesAndChangesNothing(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 4, 78);
      JsonNode before = farm.only();
      String choices = "repaired, replaced, no-fault or dismissed";
      Stream.of("", "{'outcome': 'cleared'}", "{'outcome': 'fixed'}")
          .forEach(body -> farm.post("/v1/jobs/1/close", body).problem(400, choices));
      farm.post("/v1/jobs/1/close", "{'outcome': 'repaired', 'modes': ['yaw']}")
          .problem(400, "gen, pitch");
      farm.post("/v1/jobs/1/close", "{'outcome': 'no-fault', 'modes': ['pitch']}")
          .problem(400, "renews no mode");
      farm.post("/v1/jobs/1/close", "{'outcome': 'repaired', 'at': '2031-01-01'}")
          .problem(400, "ahead");
      farm.post("/v1/jobs/1/close", "{'outcome': 'repaired', 'modes': 'pitch'}")
          .problem(400, "list");
      farm.post("/v1/jobs/1/acknowledge", "{'asignee': 'x'}").problem(400, "assignee, note");
      farm.post("/v1/jobs/1/acknowledge", "{'plannedFor': '2025-02-30'}")
          .problem(400, "plannedFor");
      farm.post("/v1/jobs/1/acknowledge", "{'note': 'a\\u0000'}").problem(400, "control");
      farm.post("/v1/jobs/1/acknowledge", "{'note': '" + "x".repeat(4_001) + "'}")
          .problem(400, "4000");
      Stream.of("[]", "null", "{", "{} {}", "{'note': 'a', 'note': 'b'}")
          .forEach(body -> farm.post("/v1/jobs/1/acknowledge", body).problem(400, "JSON"));
      farm.post("/v1/jobs/1/reopen", "").problem(409, "only a closed job");
      farm.api.get("/v1/jobs?state=done").problem(400, "open, acknowledged, closed");
      farm.api.get("/v1/jobs?cursor=x").problem(400, "cursor");
      farm.api.get("/v1/jobs/99999999999999999999").problem(404);
      farm.api.get("/v1/turbines/T1/signals").problem(400, "gen, pitch");
      farm.api.get("/v1/downtime?from=2025-02-01&to=2025-01-01").problem(400, "empty");
      assertThat(farm.only()).isEqualTo(before);

      JsonNode closed = farm.post("/v1/jobs/1/close", "{'outcome': 'dismissed'}").expect(200);
      farm.post("/v1/jobs/1/close", "{'outcome': 'repaired'}").problem(409, "open or acknowledged");
      farm.post("/v1/jobs/1/acknowledge", "").problem(409, "Reopen");
      assertThat(farm.job("1")).isEqualTo(closed);
    }
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void listsComeInPagesAndExportsKeepTextAsText(Supplier<Database> store) {
    try (Database database = store.get();
        JobFarm farm = new JobFarm(database)) {
      farm.stop(0, 80, "9", "=1+1");
      farm.stop(90, 2, "310", "Pitch");
      farm.run(0, 100, 78);
      farm.api.post("/v1/scada/signals", JobFarm.samples("T2", 0, 100, 78)).expect(200);
      farm.post("/v1/jobs/1/acknowledge", "{'assignee': '@SUM(A1)'}").expect(200);
      assertThat(paged(farm, "/v1/jobs?limit=1", "jobs", "id")).containsExactly("2", "3", "1");
      assertThat(paged(farm, "/v1/jobs?limit=1&state=all", "jobs", "id"))
          .containsExactly("3", "2", "1");
      assertThat(paged(farm, "/v1/turbines/T1/stoppages?limit=1", "stoppages", "hours"))
          .containsExactly("2", "80");
      assertThat(List.of(farm.jobs("?turbine=T2"), farm.jobs("?state=acknowledged&farm=default")))
          .map(JsonNode::size)
          .containsExactly(1, 1);
      farm.api.get("/v1/jobs?farm=other").problem(404, "no farm");
      assertThat(farm.api.get("/v1/jobs?format=csv").text())
          .contains(",'=1+1,", ",'@SUM(A1),")
          .hasLineCount(4);
      try (Table sheet =
          Table.open(
              Source.of(
                  "jobs",
                  farm.api.get("/v1/jobs?format=xlsx&turbine=T1&state=acknowledged").body()))) {
        assertThat(sheet.next().text(sheet.column("message"))).isEqualTo("=1+1");
      }

      JsonNode downtime = farm.api.get("/v1/downtime").expect(200);
      assertThat(
              Stream.of(
                      "/modes/0/mode",
                      "/modes/0/hours",
                      "/unmatched/0/message",
                      "/unmatched/0/hours")
                  .map(at -> downtime.at(at).asText()))
          .containsExactly("pitch", "2", "=1+1", "80");
      assertThat(
              farm.api.get("/v1/downtime?from=2025-01-02T00:00+01:00").expect(200).get("unmatched"))
          .isEmpty();
    }
  }

  private static List<String> paged(JobFarm farm, String path, String list, String field) {
    List<String> values = new ArrayList<>();
    for (String cursor = ""; cursor != null; ) {
      JsonNode page = farm.api.get(path + cursor).expect(200);
      values.addAll(page.get(list).findValuesAsText(field));
      cursor = page.has("next") ? "&cursor=" + page.get("next").asText() : null;
    }
    return values;
  }

  @Test
  void aReaderMayLookButNotAct(@TempDir Path data) throws Exception {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      farm.run(0, 4, 78);
      String[] reader = {
        "Authorization",
        "Bearer " + new Tokens(database).create("viewer", TokenRole.READER).secret()
      };
      String[] writer = {
        "Authorization",
        "Bearer " + new Tokens(database).create("planner", TokenRole.WRITER).secret()
      };
      Soon.until(() -> farm.api.get("/v1/jobs").status() == 401);
      Stream.of(
              "jobs",
              "jobs/1",
              "jobs/outcomes",
              "downtime",
              "turbines/T1/stoppages",
              "turbines/T1/signals?mode=gen")
          .forEach(path -> farm.api.get("/v1/" + path, reader).expect(200));
      Stream.of("acknowledge", "close", "reopen")
          .forEach(
              action -> farm.api.post("/v1/jobs/1/" + action, "", reader).problem(403, "writer"));
      assertThat(
              farm.api
                  .post("/v1/jobs/1/acknowledge", "", writer)
                  .expect(200)
                  .at("/history/1/by")
                  .asText())
          .isEqualTo("planner");
    }
  }

  @Test
  void aFileForAnotherCatalogueOrRouteIsRecognised(@TempDir Path data) {
    try (Database database = Database.sqlite(data);
        JobFarm farm = new JobFarm(database)) {
      farm.api
          .post(
              "/v1/scada/signals",
              "Turbine_ID,Timestamp,Hyd_Oil_Temp_Avg\nT1,2025-01-01T00:00Z,30\n")
          .problem(400, "--catalogue edp");
      farm.api
          .post("/v1/scada/events", JobFarm.samples("T1", 0, 2, 60))
          .problem(400, "Send it as signals");
    }
  }
}
