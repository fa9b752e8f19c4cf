package org.galeward.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.galeward.http.Api;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class AssessPageTest {
  private static final String FIRST = "#assessments tbody tr:not([hidden])";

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

  @Test
  void gradesAnUploadAndExplainsAMode() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("made-up.csv"),
            "id,turbine,failure mode,hurt,occurrence,detection\nA,T1,"
                + Browser.HOSTILE
                + ",10,6,5\nB,T1,Leak,2,2,2\nC,T1,Crack,12,3,3\n"
                + IntStream.range(0, 6)
                    .mapToObj(i -> "W" + i + ",T2,Wear,3,4,3\n")
                    .collect(joining()));
    browser.go(api.uri().resolve("/assess"));
    browser.find("#file").sendKeys(sheet.toString());
    browser.awaitText("#result", "there is no severity column");

    browser.find("#column-severity option[value=hurt]").click();
    browser.awaitText("#bad-rows tbody", "4 C T1 Crack 12 3 3 severity is 12");
    browser.awaitText(FIRST, Browser.HOSTILE);
    browser.awaitText("#assessments", "Leak");
    assertThat(browser.find("#assessments").getText()).doesNotContain("Crack");

    browser.find("#save").click();
    browser.awaitText("#saved", "Saved 8 failure modes");
    assertThat(api.service().turbines().find("T1").modes()).hasSize(2);

    WebElement rank = browser.find("#assessments th button");
    rank.sendKeys(Keys.ENTER);
    rank.sendKeys(Keys.ENTER);
    browser.awaitText(FIRST, "Leak");
    browser.find("#ranking input[type=search]").sendKeys("onerror");
    browser.awaitText("#ranking .table-tools", "1 of 1 rows");

    browser.find(FIRST + " a").click();
    Set<String> tabs = new HashSet<>(browser.driver().getWindowHandles());
    tabs.remove(browser.driver().getWindowHandle());
    browser.driver().switchTo().window(tabs.iterator().next());
    browser.awaitText("h1", Browser.HOSTILE);
    browser.awaitText("#grade", "high");
    browser.find("[data-chart=conclusion] canvas");
    browser.assertUsable();
    browser.find("#severity").sendKeys(Keys.HOME);
    browser.find("#occurrence").sendKeys(Keys.HOME);
    browser.awaitText("#grade", "low");
    browser.find("button[type=reset]").click();
    browser.awaitText("#grade", "high");
    browser.assertClean();
  }

  @Test
  void takesAShortScaleInOneClick() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("short.csv"),
            "id,severity,occurrence,detection\n"
                + IntStream.range(0, 12)
                    .mapToObj(i -> "M" + i + ",5,4," + (i % 3 + 3) + "\n")
                    .collect(joining()));
    browser.go(api.uri().resolve("/assess"));
    browser.find("#file").sendKeys(sheet.toString());
    browser.awaitText("#column-severity", "Column B (severity)");
    browser.find("[data-scale]").click();
    browser.awaitText(FIRST, "7.75");
    assertThat(browser.find("#result").getText()).doesNotContain("shorter scale");
    browser.assertClean();
  }

  @Test
  void showsTheExampleInOneClick() {
    browser.go(api.uri().resolve("/assess"));
    browser.find("#example").click();
    browser.awaitText("#assessments", "Bearing damage");
    browser.assertUsable();
    browser.assertClean();
  }
}
