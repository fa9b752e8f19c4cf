package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.galeward.http.Api;
import org.galeward.input.table.Exports;
import org.galeward.scada.events.ListedStoppage;
import org.galeward.scada.events.Period;
import org.galeward.service.Paging;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class UploadPageTest {
  @TempDir static Path folder;
  private static Database database;
  private static Api api;
  private static Browser browser;

  @BeforeAll
  static void start() {
    browser = Browser.open();
    database = Database.sqlite(folder);
    api = Api.start(database);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
      api.close();
      database.close();
    }
  }

  private static Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String row(int place) {
    return ".uploads li:nth-child(" + place + ")";
  }

  private static ListedStoppage latest(String turbine) {
    return api.service()
        .downtime()
        .stoppages(turbine, Period.ALL, new Paging(null, 1))
        .items()
        .get(0)
        .stoppage();
  }

  @Test
  void storesALargeFileOnlyIfAllOfItCanBeRead() throws IOException {
    StringBuilder log = new StringBuilder("# Turbine: Big 1\nstart,status,code,message\n");
    for (int i = 0; i < 140_000; i++) {
      log.append(Instant.parse("2024-01-01T00:00:00Z").plusSeconds(60L * i))
          .append(i == 139_999 ? ",stop,1,Last\n" : ",running,0,\n");
    }
    browser.go(api.uri().resolve("/upload?farm=default"));
    browser.choose(file("bad.csv", log + "yesterday,stop,1,Bad\n"));
    browser.awaitText(row(1), "bad.csv, line 140003: \"start\" is \"yesterday\"");
    browser.awaitText(row(1), "Nothing was stored.");
    api.get("/v1/turbines/Big%201").expect(404);
    browser.choose(file("good.csv", log.toString()));
    browser.awaitText(row(2), "Stored 140,000 rows of Big 1.");
    assertThat(latest("Big 1").cause()).contains("Last");
    browser.expectRefusals();
    browser.assertClean();
  }

  @Test
  void draftsACatalogueForAnUnknownArchiveAndThenStoresIt() throws IOException {
    Path archive =
        Files.write(
            folder.resolve("export.zip"),
            Exports.zip(
                Map.of(
                    "2024/alarms.csv",
                        "Anlage;Beginn;Ende;Meldung\nW7;2024-03-01 01:00;2024-03-05 04:00;Pitch fault\n"
                            .getBytes(UTF_8),
                    "2024/means.csv",
                        "Anlage;Zeit;Leistung [kW];Generatorlager Temp [°C]\nW7;2024-03-06 01:00;850;61,5\n"
                            .getBytes(UTF_8),
                    "manual.pdf", "%PDF-1.7".getBytes(UTF_8))));
    browser.go(api.uri().resolve("/upload?farm=Unknown"));
    browser.choose(
        Files.write(folder.resolve("cut.zip"), Arrays.copyOf(Files.readAllBytes(archive), 200)),
        archive);
    browser.awaitText("#offer", "cut short");
    browser.find(row(1) + " .remove").click();
    browser.awaitText("#offer", "This draft is guessed from the files");
    assertThat(browser.find("#offer textarea").getDomProperty("value"))
        .contains("power: 'Leistung [kW]'", "GENERATOR_BEARING");
    browser.assertUsable();
    browser.find("#catalogue button").click();
    browser.awaitText("#offer .effects", "Nothing has changed yet");
    browser.find("#offer .confirm").click();
    browser.awaitText(row(1), "Stored 2 rows of W7.");
    browser.awaitText(row(1), "export.zip/manual.pdf");
    assertThat(api.get("/v1/jobs?farm=Unknown&turbine=W7").text()).contains("PITCH_FAULT");
    browser.expectRefusals();
    browser.assertClean();
  }

  @Test
  void offersTheShippedCatalogueThatReadsAFile() throws IOException {
    browser.go(api.uri().resolve("/upload?farm=Shipped"));
    browser.choose(
        file(
            "failures.csv",
            "Turbine_ID;Component;Timestamp;Remarks\nX1;GEARBOX;2024-01-01T00:00:00+00:00;Made up\n"));
    browser.awaitText("#offer", "The shipped catalogue “edp” reads these files.");
    browser.find("#catalogue button").click();
    browser.awaitText("#offer .effects", "Changed to the catalogue \"edp\"");
    browser.find("#offer .confirm").click();
    browser.awaitText(row(1), "Stored 1 row of X1.");
    browser.expectRefusals();
    browser.assertClean();
  }

  @Test
  void asksForWhatAFileDoesNotSayAndNamesTheCatalogueThatReadsAnother() throws IOException {
    browser.go(api.uri().resolve("/upload?farm=default"));
    browser.choose(
        file("alarms.csv", "start,duration,message\n03/04/2024 12:00,1:00,Trip\n"),
        file("alarms-WTG07-2024.csv", "start,duration,message\n2024-04-03T12:00Z,1:00,Trip\n"),
        file(
            "failures.csv",
            "Turbine_ID;Component;Timestamp;Remarks\nX1;GEARBOX;2024-01-01T00:00:00+00:00;Made up\n"),
        file("other.csv", "colour," + Browser.HOSTILE + "\nred,1\n"));
    browser.awaitText(row(2), "Waiting for the choice of a catalogue.");
    browser.awaitText("#offer", "No catalogue could be drafted.");
    browser.find("#decline").click();
    browser.awaitText(row(2), "Stored 1 row of WTG07.");
    browser.awaitText(row(3), "The shipped catalogue edp reads this log");
    browser.awaitText(row(4), Browser.HOSTILE);
    browser.awaitText(row(1), "Name the turbine below.");
    browser.assertUsable();

    browser.find(row(1) + " [name=turbine]").sendKeys("North 3", Keys.ENTER);
    browser.awaitText(row(1), "Choose the order of the dates below.");
    browser.find(row(1) + " [value=month-first]").click();
    browser.find(row(1) + " button").click();
    browser.awaitText(row(1), "Stored 1 row of North 3.");
    browser.awaitText(row(1), "UTC is assumed");
    assertThat(latest("North 3").start()).isEqualTo("2024-03-04T12:00:00Z");
    browser.expectRefusals();
    browser.assertClean();
  }

  @Test
  void aLogDroppedOnAssessGoesToTheFleetInTheChosenZone() throws IOException {
    browser.go(api.uri().resolve("/assess?farm=default"));
    browser.choose(
        file("log.csv", "turbine,start,duration,message\nS1,2024-07-01 12:00,1:00,Trip\n"));
    browser.awaitText("#misplaced", "This is a turbine's log, not a worksheet");
    browser.find("#zone").sendKeys("Europe/Berlin");
    browser.find("#forward").click();
    browser.awaitText(row(1), "Stored 1 row of S1.");
    assertThat(latest("S1").start()).isEqualTo("2024-07-01T10:00:00Z");
    browser.assertUsable();
    browser.assertClean();
  }
}
