package org.galeward.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.galeward.fmea.FailureMode;
import org.galeward.http.Api;
import org.galeward.http.Soon;
import org.galeward.service.Turbines;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.JavascriptExecutor;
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

    WebElement rank = browser.find("#assessments th button");
    rank.sendKeys(Keys.ENTER);
    rank.sendKeys(Keys.ENTER);
    browser.awaitText(FIRST, "Leak");
    browser.find("#ranking input[type=search]").sendKeys("onerror");
    browser.awaitText("#ranking .table-tools", "1 of 1 rows");

    browser.find(FIRST + " a").click();
    browser.awaitText("h1", Browser.HOSTILE);
    browser.awaitText("#grade", "high");
    browser.find("[data-chart=conclusion] canvas");
    browser.assertUsable();
    browser.find("#severity").sendKeys(Keys.HOME);
    browser.find("#occurrence").sendKeys(Keys.HOME);
    browser.awaitText("#grade", "low");
    browser.find("button[type=reset]").click();
    browser.awaitText("#grade", "high");
    browser.awaitText("#mode", "T1/B Leak");
    browser.find("#back").click();
    browser.awaitText("#bad-rows tbody", "severity is 12");
    browser.awaitText(FIRST, Browser.HOSTILE);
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

  @Test
  void offersEverySheetAnAssumedScoreAndExpertsWeights() throws Exception {
    Path cases = Path.of("src/test/resources/cases/worksheets");
    browser.go(api.uri().resolve("/assess"));
    browser.choose(cases.resolve("sheet-per-subsystem.xlsx"));
    browser.awaitText("#result", "All sheets");
    browser.find("#sheet [value=all]").click();
    browser.awaitText("#ranking .figures", "Failure modes\n3");
    browser.choose(cases.resolve("no-detection.xlsx"));
    browser.awaitText("#result", "Assume detection");
    browser.find(".more summary").click();
    browser.set("#assume-detection", "5.5");
    browser.awaitText(FIRST, "5.5");
    browser.choose(Path.of("examples/panel-scores.csv"));
    String equal = browser.find("#experts input").getDomAttribute("data-prefix");
    String before = browser.find("#assessments").getText();
    browser.set("#experts input", "9");
    Soon.until(
        () ->
            browser
                .driver()
                .getPageSource()
                .contains(
                    "data-prefix=\""
                        + equal
                        + "\" type=\"number\" min=\"0.001\" step=\"any\" value=\"9\""));
    assertThat(browser.find("#assessments").getText()).isNotEqualTo(before);
    browser.assertUsable();
    browser.assertClean();
  }

  @Test
  void aLateAnswerGivesTheNextFileNoneOfItsChoices() throws IOException {
    browser.go(api.uri().resolve("/assess"));
    browser.choose(Path.of("examples/panel-scores.csv"));
    browser.awaitText("#file-name", "panel-scores.csv");
    browser.find("#experts input");
    // The next answer is made to arrive between the form's reset and the request that follows it.
    ((JavascriptExecutor) browser.driver())
        .executeScript(
            """
            const [ask, later] = [fetch, setTimeout];
            const once = (name, task) => document.addEventListener(name, task, {capture: true, once: true});
            window.fetch = (...request) => {
              window.fetch = ask;
              return new Promise(go => once('reset', go)).then(() => ask(...request));
            };
            once('reset', () => window.setTimeout = task => {
              window.setTimeout = later;
              once('assessed', () => later(task));
            });
            """);
    browser.set("#experts input", "9");
    browser.choose(Files.writeString(folder.resolve("next.csv"), "id,S,O,D\nNext1,2,2,2\n"));
    browser.awaitText(FIRST, "Next1");
    browser.assertClean();
  }

  private static void save(String rows, String name) throws IOException {
    browser.go(api.uri().resolve("/assess"));
    browser.choose(
        Files.writeString(
            folder.resolve("study.csv"),
            "id,failure_mode,severity,occurrence,detection,new severity,new occurrence,new detection\n"
                + rows));
    browser.awaitText("#assessments", rows.substring(0, 2));
    browser.set("#keep [name=name]", name);
    browser.find("#save").click();
    browser.awaitText("h1", name);
  }

  @Test
  void keepsStudiesApartAndAsksBeforeOneReplacesTheFleetsScores() throws IOException {
    save("Z1,Leak,2,2,2,,,\n", "Pumps");
    browser.find("#to-fleet").click();
    browser.awaitText("#replaced", "replace none");
    browser.find("#publish").click();
    browser.awaitText("#farm", "Leak");
    save("Y1,Crack,9,6,5,9,1,1\nY2,Wear,3,3,3,,,\n", Browser.HOSTILE);
    browser.awaitText(FIRST, "270 H");
    browser.awaitText("#assessments thead", "Revised risk");
    browser.assertUsable();
    browser.find("#edit").click();
    browser.set("#scores [name=severity]", "2");
    browser.assertUsable();
    browser.find("#save").click();
    browser.awaitText(".lead", "Revision 2 of 2");
    browser.find("#revisions button").click();
    browser.awaitText("#differences tbody", "S 2, O 6, D 5");
    browser.assertUsable();
    browser.driver().navigate().back();
    browser.find("#to-fleet").click();
    browser.awaitText("#replaced", "Z1 Leak");
    browser.assertUsable();
    assertThat(api.service().turbines().find(Turbines.FARM).modes())
        .extracting(FailureMode::id)
        .containsExactly("Z1");
    browser.go(api.uri().resolve("/studies"));
    browser.awaitText("#studies", "Pumps");
    browser.find("#studies a").click();
    browser.find(FIRST + " a").click();
    browser.awaitText("#back", Browser.HOSTILE);
    browser.find("#surface .moved");
    browser.go(api.uri().resolve("/trust?subject=study:2:1"));
    browser.awaitText("#verdict", "can be trusted");
    browser.assertClean();
  }
}
