package org.galeward.web;

import java.nio.file.Path;
import java.util.List;
import org.galeward.http.Api;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FleetPageTest {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

  @TempDir Path dir;

  @Test
  void loadsTheExampleOpensTurbinesAndKeepsNamesAsText() {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(dir);
        Api api = Api.start(database)) {
      browser.go(api.uri().resolve("/"));
      browser.find("#load-example").click();
      browser.find("#heat");
      browser.awaitText("#example", "made up");
      browser.awaitText("#feeds", "EX09");
      browser.awaitText("#work", "inspect within 7 days");
      browser.awaitText("#farm", "Generator: Overheating");
      browser.find("#heat a[href$=EX03]").click();
      browser.find("#over-time canvas");
      browser.awaitText("#modes", "The main bearing has run hot since");
      browser.go(api.uri().resolve("/turbine?name=EX09"));
      browser.awaitText("#stale", "stale");

      browser.go(api.uri().resolve("/"));
      browser.find("#remove-example").click();
      browser.find("#load-example");

      for (int score : new int[] {1, 9}) {
        api.post(
                "/v1/assessments",
                FleetTest.sheet(FleetTest.row(HOSTILE, HOSTILE, score)),
                "Content-Type",
                "text/csv")
            .expect(201);
      }
      browser.go(api.uri().resolve("/"));
      for (String part : List.of("#heat thead", "#heat tbody", "#lately", "#work")) {
        browser.awaitText(part, HOSTILE);
      }
      browser.find("#heat tbody th a").click();
      browser.find("#over-time canvas");
      browser.awaitText("h1", HOSTILE);
      browser.awaitText("#modes", HOSTILE + ": " + HOSTILE);
      browser.assertClean();
    }
  }
}
