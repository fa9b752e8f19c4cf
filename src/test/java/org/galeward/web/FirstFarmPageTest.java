package org.galeward.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.web.Browser.HOSTILE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galeward.http.Api;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.ScoringSettings;
import org.galeward.service.Jobs;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Follows docs/start/first-farm.md, signed in as a writer. */
class FirstFarmPageTest {
  private static final Path FARM = Path.of("examples/farm");

  @TempDir Path dir;

  private static Service.Settings settings() throws IOException {
    Service.Settings usual = Service.Settings.standard();
    return new Service.Settings(
        usual.strategies(),
        ScoringSettings.of(
            CatalogueFile.parse(
                "catalogue.yaml", Files.readString(FARM.resolve("catalogue.yaml")))),
        null,
        usual.staleAfter(),
        usual.clock());
  }

  @Test
  void goesFromAnExportToAClosedJob() throws IOException {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(dir)) {
      String writer = new Tokens(database).create("planning", TokenRole.WRITER).secret();
      String reader = new Tokens(database).create("finance", TokenRole.READER).secret();
      try (Api api = Api.start(database, settings())) {
        browser.go(api.uri().resolve("/"));
        browser.find("#token").sendKeys(writer, Keys.ENTER);
        upload(browser);
        lookBack(browser, api);
        handOut(browser);
        close(browser);
        assertThat(api.service().jobs().find("1").job().repair().modes())
            .containsExactly("bearing", "pitch");

        browser.find("header button").click();
        browser.find("#token").sendKeys(reader, Keys.ENTER);
        browser.awaitText("header", "finance");
        browser.go(api.uri().resolve("/jobs/1"));
        browser.awaitText("main", "need the role writer");
        assertThat(browser.driver().findElements(By.cssSelector("[data-action]"))).isEmpty();
        browser.assertClean();
      }
    }
  }

  private static void upload(Browser browser) {
    browser.find(".welcome a[href='/upload']").click();
    browser.choose(FARM.resolve("signals.csv.gz"), FARM.resolve("events.csv"));
    browser.awaitText(".done", "See what needs a crew");
    browser.awaitText(".uploads", "Signals, read by the catalogue “example”");
    browser.awaitText(".uploads", "Stored 12 rows of T01, T02 and T03.");
    browser.find(".done a").click();
    browser.awaitText("#visits", "T02 main bearing, 12.5 °C above normal since 19 April 2025.");
    browser.awaitText("#visits", "The data ends on 10 May 2025");
  }

  private static void lookBack(Browser browser, Api api) {
    var stored = api.service().jobs().all(new Jobs.Filter(Jobs.Selection.ALL, null));
    browser.find("#to-latest").click();
    browser.awaitText("#visits", "Inspect by 17 May.");
    browser.awaitText("#map a[href*=T01]", "Normal");
    browser.assertUsable();
    browser.find("#visits li a").click();
    browser.awaitText("#signals .facts", "Above normal since 19 April 2025.");
    browser.find("header a[href='/']:not(.brand)").click();
    browser.find("#to-latest");
    browser.set("#as-of", "2025-04-10");
    browser.find(".as-of button").click();
    browser.awaitText("#visits", "Nothing needs a crew");
    assertThat(api.service().jobs().all(new Jobs.Filter(Jobs.Selection.ALL, null)))
        .isEqualTo(stored);
    browser.find("#past a").click();
  }

  private static void handOut(Browser browser) {
    browser.find("#visits a[href='/jobs/1']").click();
    browser.awaitText("#signals .facts", "Above normal since 19 April 2025.");
    browser.set("#signals [name=to]", "2025-04-01");
    browser.find("#signals .plot[aria-busy=false] canvas");
    assertThat(browser.find("#signals .facts").getText()).doesNotContain("Above normal");

    browser.find("#plan [name=assignee]").sendKeys(HOSTILE);
    browser.find("#plan [name=workOrder]").sendKeys("WO-1042");
    browser.set("#plan [name=plannedFor]", "2025-05-12");
    browser.find("#plan [name=note]").sendKeys("Bring grease. " + HOSTILE);
    browser.find("#plan button").click();
    browser.awaitText("#state", HOSTILE + ", planned for 12 May 2025");
    browser.awaitText("#history", "Bring grease. " + HOSTILE);
    browser.find("#signals canvas");
    browser.assertUsable();

    browser.find("#sheet").click();
    browser.awaitText("#visit", "Work order WO-1042");
    browser.awaitText("#visit", "Bring grease. " + HOSTILE);
    browser.awaitText("#visit", "Pitch system: Wrong pitch angle");
    assertThat(browser.printedSheets()).isEqualTo(1);
    browser.assertUsable();
    browser.find("#visit h2 a").click();
  }

  private static void close(Browser browser) {
    browser.find("#close [value=dismissed]").click();
    browser.find("#close button").click();
    browser.awaitText("#state", "Dismissed");
    browser.find("#reopen button").click();

    browser.find("#close [value=replaced]").click();
    browser.set("#close [name=at]", "2025-05-12T10:00");
    browser.find("#close summary").click();
    browser.find("#close [value=pitch]").click();
    browser.find("#close summary").click();
    browser.find("#close [name=note]").sendKeys("Outer race spalled.");
    browser.find("#close button").click();
    browser.awaitText("#state", "Replaced");
    browser.awaitText("#signals .facts", "Replaced on 12 May 2025.");

    browser.find("header a[href='/jobs']").click();
    browser.awaitText("#live", "There are no such jobs.");
    browser.find(".tabs a[href='/outcomes']").click();
    browser.awaitText("#found", "1 of 1");
    browser.awaitText("#outcomes", "Main bearing: Bearing damage");
    browser.assertUsable();
  }
}
