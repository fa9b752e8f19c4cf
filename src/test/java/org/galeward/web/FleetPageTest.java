package org.galeward.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.web.Browser.HOSTILE;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.galeward.http.Api;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FleetPageTest {
  @TempDir Path dir;

  @Test
  void loadsTheExampleAndEveryPageOfItIsUsable() {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      browser.go(api.uri().resolve("/"));
      browser.assertUsable();
      browser.find("#load-example").click();
      browser.awaitText("#visits", "turbines need a crew");
      browser.awaitText("#visits li", "EX07 generator");
      browser.awaitText("#example", "made up");
      browser.awaitText("#map a[href*=EX09]", "Stale");
      browser.awaitText("#lately", "new alert");
      browser.assertUsable();

      browser.find("#map a[href*=EX03]").click();
      browser.find("#signals canvas");
      browser.find("#over-time canvas");
      browser.awaitText("#modes", "The main bearing has run hot since");
      browser.assertUsable();

      browser.find("header a[href='/alerts']").click();
      browser.awaitText("#alerts", "In force");
      browser.assertUsable();
      browser.find("#alerts a[href*=EX12]").click();
      browser.awaitText("#signals .facts", "Repaired on");

      for (String[] page :
          new String[][] {
            {"/grades", "#farm", "Generator: Overheating"},
            {"/jobs", "#jobs", "Restore its data by"},
            {"/downtime", "#unmatched", "Safety chain open"},
            {"/stoppages?turbine=EX10", "#stoppages", "Safety chain open Matches no mode"},
            {"/trust", "#bounds", "active rule base"},
            {"/help", "main", "docs/README.md"}
          }) {
        browser.go(api.uri().resolve(page[0]));
        browser.awaitText(page[1], page[2]);
        browser.assertUsable();
      }

      browser.go(api.uri().resolve("/"));
      browser.find("#remove-example").click();
      browser.awaitText(".welcome", "No turbines yet");
      browser.assertClean();
    }
  }

  @Test
  void aVisitWithTenJobsAndLongNotesPrintsOnOneSheet() {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      String log =
          IntStream.rangeClosed(1, 10)
              .mapToObj(
                  i ->
                      "T1,"
                          + LocalDate.of(2025, 1, 1).plusDays(2L * i)
                          + "T00:00Z,13:00,FM"
                          + i
                          + "\n"
                          + "T1,"
                          + LocalDate.of(2025, 1, 2).plusDays(2L * i)
                          + "T00:00Z,13:00,FM"
                          + i
                          + "\n")
              .collect(joining("", "turbine,start,duration,code\n", ""));
      api.post("/v1/scada/events", log, "Content-Type", "text/csv").expect(200);
      for (int job = 1; job <= 10; job++) {
        api.post(
                "/v1/jobs/" + job + "/acknowledge",
                "{\"note\": \"" + "Long note. ".repeat(300) + "\"}")
            .expect(200);
      }
      browser.go(api.uri().resolve("/visit?turbine=T1"));
      browser.awaitText(".lead", "10 jobs");
      assertThat(browser.printedSheets()).isEqualTo(1);
    }
  }

  @Test
  void refreshesItselfAndKeepsNamesAndMessagesAsText() {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      String header = "turbine,start,duration,message\n";
      api.post(
              "/v1/scada/events",
              header
                  + HOSTILE
                  + ","
                  + api.service().now().minus(Duration.ofHours(2))
                  + ",0:10,Brief\n",
              "Content-Type",
              "text/csv")
          .expect(200);
      browser.go(api.uri().resolve("/"));
      browser.awaitText("#visits", "Nothing needs a crew");
      browser.awaitText("#visits", "up to date");

      api.post(
              "/v1/scada/events",
              header
                  + HOSTILE
                  + ","
                  + api.service().now().minus(Duration.ofDays(5))
                  + ",80:00,"
                  + HOSTILE
                  + "\n",
              "Content-Type",
              "text/csv")
          .expect(200);
      for (int score : new int[] {1, 9}) {
        api.post(
                "/v1/assessments",
                FleetTest.sheet(FleetTest.row(HOSTILE, HOSTILE, score)),
                "Content-Type",
                "text/csv")
            .expect(201);
      }
      browser.returnToTab();
      browser.awaitText("#visits", HOSTILE + " fault \"" + HOSTILE);
      browser.awaitText("#lately", HOSTILE);
      browser.assertUsable();

      browser.go(api.uri().resolve("/jobs/1"));
      browser.awaitText("#stoppages", HOSTILE);
      browser.find("#sheet").click();
      browser.awaitText("#visit", HOSTILE);
      for (String[] page :
          new String[][] {
            {"/downtime", "#unmatched"},
            {"/stoppages", "#stoppages"},
            {"/grades", "#work"},
            {"/grades", "#heat thead"}
          }) {
        browser.go(api.uri().resolve(page[0]));
        browser.awaitText(page[1], HOSTILE);
      }
      browser.find("#heat tbody th a").click();
      browser.find("#over-time canvas");
      browser.awaitText("h1", HOSTILE);
      browser.awaitText("#modes", HOSTILE);
      browser.awaitText("#signals .plot", "no readings");
      browser.assertClean();
    }
  }
}
