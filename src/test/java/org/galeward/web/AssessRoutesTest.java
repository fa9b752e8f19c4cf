package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galeward.http.Api;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.output.format.Html;
import org.galeward.service.store.Database;
import org.galeward.service.store.RecordedAssessment;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessRoutesTest {
  private static final String SHEET = "id,severity,occurrence,detection\nA,9,9,9\nB,12,1,1\n";

  private static Database database;
  private static Api api;

  @BeforeAll
  static void start(@TempDir Path folder) {
    database = Database.sqlite(folder);
    api = Api.start(database);
  }

  @AfterAll
  static void stop() {
    api.close();
    database.close();
  }

  private static String result(String query, String sheet) {
    Api.Reply reply = api.post("/assess/result?skipInvalid" + query, sheet);
    assertThat(reply.status()).as(reply::text).isEqualTo(200);
    return reply.text();
  }

  @Test
  void downloadsMarkTheBadRow() {
    Api.Reply csv = api.post("/assess/download/csv?skipInvalid", SHEET);
    assertThat(csv.header("Content-Disposition")).isEqualTo("attachment; filename=\"graded.csv\"");
    assertThat(csv.text()).contains(",high,1,", "B,12,1,1,,skipped");
    assertThat(api.post("/assess/download/html?skipInvalid", SHEET).text())
        .contains("<!DOCTYPE html>", "severity is 12");
    assertThat(api.post("/assess/download/pdf?skipInvalid", SHEET).status()).isEqualTo(404);
  }

  @Test
  void aWorkbookComesBackWithItsOwnSheets() {
    byte[] own = api.post("/assess/download/xlsx?skipInvalid", SHEET).body();
    byte[] graded = api.post("/assess/download/xlsx?skipInvalid", own).body();
    try (Table before = Table.open(Source.of("own", own));
        Table after = Table.open(Source.of("graded", graded))) {
      assertThat(after.book().sheets()).hasSize(2).isEqualTo(before.book().sheets());
      assertThat(after.next().cells()).startsWith("A", "9", "9", "9").contains("high");
    }
    assertThat(api.post("/assess/result?sheet=Galeward", own).text())
        .contains("Nothing was graded", "<option value=\"Galeward\" selected>");
  }

  @Test
  void rivalColumnsAreOfferedByNumber() {
    String rivals = "severity,severity,occurrence,detection\n2,9,9,9\n3,8,4,4\n";
    assertThat(result("", rivals))
        .contains("Nothing was graded", "aria-invalid", "<option value=\"2\">Column B (severity)")
        .doesNotContain("--column", "id=\"ranking\"");
    assertThat(result("&column=severity%3D2", rivals))
        .contains("<option value=\"2\" selected>Column B (severity)", "id=\"ranking\"");
  }

  @Test
  void fixesNameThePagesControls() {
    String blank = SHEET + "C,4,4,4\nD,,3,3\n";
    assertThat(result("", blank))
        .contains("2 rows could not", "put in a scale", "tick \"Fill down");
    assertThat(result("&fillDown&scale=1-12", blank)).doesNotContain("could not be graded");
  }

  @Test
  void aFileThatIsNoTableIsRefusedInPlace() {
    assertThat(result("", "")).contains("the file is empty");
    assertThat(result("", "<html></html>")).contains("not a table");
  }

  @Test
  void explainsAStoredModeWithItsEvidence() throws IOException {
    api.post("/v1/scada/events", Files.readAllBytes(Path.of("examples/farm/events.csv")))
        .expect(200);
    RecordedAssessment top = api.service().turbines().find("T01").assessments().get(0);
    String query = "?turbine=T01&id=" + URLEncoder.encode(top.mode().id(), UTF_8);
    assertThat(api.get("/why" + query).text())
        .contains("id=\"risk\">" + Html.risk(top.risk()), top.strategy(), "observed days")
        .doesNotContain("This is a what-if");
    assertThat(api.get("/why/part" + query + "&severity=1&occurrence=1&detection=1").text())
        .contains("This is a what-if", "this is the lowest grade", "observed days");
    assertThat(api.get("/why?turbine=T01&id=absent").status()).isEqualTo(404);
  }

  @Test
  void refusesAScoreOffTheScale() {
    Api.Reply reply = api.get("/why?severity=11");
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.text()).contains("must be a number from 1 to 10");
  }
}
