package org.galeward.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.http.Api;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Two farms that each have a T02, in the browser. */
class FarmsPageTest {
  private static final Path FARM = Path.of("examples/farm");
  private static final String LOG = "turbine,start,end,code,status,message\n";

  @TempDir Path dir;

  private static void stopForDays(
      Api api, String farm, String turbine, String message, String token) {
    api.post(
            "/v1/scada/events?farm=" + farm,
            LOG + turbine + ",2025-05-01T00:00Z,2025-05-05T00:00Z,9,stop," + message + "\n",
            "Authorization",
            "Bearer " + token)
        .expect(200);
  }

  @Test
  void anAdminAddsAFarmAndCorrectsIt() throws IOException {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(dir)) {
      String admin = new Tokens(database).create("operations", TokenRole.ADMIN).secret();
      try (Api api = Api.start(database, Service.Settings.standard())) {
        stopForDays(api, "default", "T02", "Yaw error", admin);
        browser.go(api.uri().resolve("/"));
        browser.find("#token").sendKeys(admin, Keys.ENTER);
        addFarm(browser);
        switchFarms(browser);
        correct(browser);
        browser.assertClean();
      }
    }
  }

  private static void addFarm(Browser browser) throws IOException {
    browser.find("header a[href='/farms']").click();
    browser.find("#new-farm").sendKeys("North Bank", Keys.ENTER);
    browser.awaitText("h1", "Catalogue of North Bank");
    browser.set("#catalogue textarea", "modes: [{id: a, severity: 11}]");
    browser.find("#catalogue button").click();
    browser.awaitText("#alert", "severity");
    browser.expectRefusals();
    browser.set("#catalogue textarea", Files.readString(FARM.resolve("catalogue.yaml")));
    browser.find("#catalogue button").click();
    browser.awaitText(".effects", "No job or grade would change.");
    browser.assertUsable();
    browser.find(".confirm").click();
    browser.awaitText("#audit", "Changed to the catalogue");
    browser.find("header a[href='/upload']").click();
    browser.awaitText(".lead", "the farm “North Bank”");
    browser.choose(FARM.resolve("signals.csv.gz"), FARM.resolve("events.csv"));
    browser.awaitText(".done", "See what needs a crew");
    browser.find(".done a").click();
  }

  private static void switchFarms(Browser browser) {
    browser.awaitText("#visits", "1 turbine needs a crew");
    browser.awaitText("#visits", "T02 main bearing");
    browser.set(".switch select", "");
    browser.find(".switch button").click();
    browser.awaitText("#visits", "2 turbines need a crew");
    browser.awaitText("#visits", "North Bank");
    browser.assertUsable();
    browser.find("#map a[href='/turbine?name=T02']").click();
    browser.awaitText("#jobs", "Yaw error");
    browser.driver().navigate().back();
    browser.find("#map a[href='/turbine?name=T02&farm=North+Bank']").click();
    browser.awaitText("#signals .facts", "Above normal since 19 April 2025.");
  }

  private static void correct(Browser browser) {
    browser.find("#correct").click();
    browser.set("#signals [name=from]", "2025-04-15T00:00");
    browser.find("#signals button").click();
    browser.awaitText("#signals .effects", "Jobs that would be cleared: 1");
    browser.assertUsable();
    browser.find("#rename [name=to]").sendKeys(Browser.HOSTILE, Keys.ENTER);
    browser.awaitText("#rename .effects", "onerror");
    browser.find("#rename .confirm").click();
    browser.awaitText("#audit", "Renamed it to");
    browser.assertUsable();
    browser.find("header a[href='/jobs']").click();
    browser.find("#jobs a[href='/jobs/2']").click();
    browser.awaitText("#signals .facts", "Above normal since 19 April 2025.");
    browser.find(".heading a").click();
    browser.find("#correct").click();
    browser.find("#delete button").click();
    browser.awaitText("#delete .effects", "Jobs that would be cleared: 1");
    browser.find("#delete .confirm").click();
    browser.awaitText("#audit", "Deleted the turbine");
    browser.go(URI.create(browser.driver().getCurrentUrl()).resolve("/jobs/2"));
    browser.awaitText("#state", "Cleared");
  }

  @Test
  void aLimitedTokenSeesNoOtherFarmOnAnyPage() {
    try (Database database = Database.sqlite(dir)) {
      String admin = new Tokens(database).create("all", TokenRole.ADMIN).secret();
      String[] limited = {
        "Authorization",
        "Bearer " + new Tokens(database).create("one", TokenRole.ADMIN, List.of("open")).secret()
      };
      try (Api api = Api.start(database, Service.Settings.standard())) {
        for (String farm : List.of("default", "hidden1")) {
          stopForDays(api, farm, "hidden2", "hidden3", admin);
          api.post(
                  "/v1/assessments?farm=" + farm,
                  "id,turbine,severity,occurrence,detection\nhidden4,hidden2,9,5,5\n",
                  "Authorization",
                  "Bearer " + admin)
              .expect(201);
          api.post(
                  "/v1/turbines/hidden2/retire?farm=" + farm,
                  "{\"at\": \"2099-01-01\"}",
                  "Authorization",
                  "Bearer " + admin)
              .expect(200);
        }
        stopForDays(api, "open", "T1", "Yaw error", admin);
        Stream<String> tabs =
            Stream.of(Section.values())
                .flatMap(section -> section.tabs().stream())
                .map(Section.Link::path);
        Stream.concat(
                tabs,
                Stream.of(
                    "/turbines",
                    "/?asOf=2025-05-06",
                    "/grades?asOf=2025-05-06",
                    "/jobs?state=all",
                    "/turbine?name=T1"))
            .forEach(
                path -> {
                  Api.Reply page = api.get(path, limited);
                  assertThat(page.status()).as(path).isEqualTo(200);
                  assertThat(page.text()).as(path).doesNotContainPattern("hidden\\d");
                });
        Stream.of(
                "/turbine?name=hidden2",
                "/turbine/risks?name=hidden2",
                "/turbine/corrections?name=hidden2",
                "/visit?turbine=hidden2",
                "/jobs/1",
                "/why?turbine=hidden2&id=hidden4",
                "/trust?subject=turbine:hidden2",
                "/stoppages?turbine=hidden2",
                "/alerts?turbine=hidden2",
                "/downtime?turbine=hidden2")
            .forEach(path -> assertThat(api.get(path, limited).status()).as(path).isEqualTo(404));
        Stream.of(
                "/?farm=hidden1",
                "/catalogue?farm=default",
                "/audit?farm=hidden1",
                "/trust?subject=turbine@hidden1:hidden2")
            .forEach(path -> assertThat(api.get(path, limited).status()).as(path).isEqualTo(403));
      }
    }
  }
}
