package org.galeward.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.cli.Run;
import org.galeward.http.Api;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;

/** The reports, opened from disk, and the Trust page, which is made of the same parts. */
class ReportPageTest {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
  private static final String SHEET =
      "id,turbine,failure mode,severity,occurrence,detection\n"
          + ("FM1,T1," + HOSTILE + ",9,7,8\n")
          + "FM2,T1,Wear,5,6,4\nFM3,T1,Leak,2,3,2\nFM4,T2,Crack,7,3,6\n";

  @TempDir static Path folder;

  @Test
  void reportsOpenFromDiskAndTrustFollowsTheSubject() throws IOException {
    try (Browser browser = Browser.open()) {
      Map<String, Integer> charts =
          Map.of(
              "assess",
              1,
              "rank --threshold 0.4",
              1,
              "compare",
              1,
              "sensitivity --step 50 --no-ranges",
              1,
              "uncertainty --draws 200",
              2,
              "assess --explain FM1",
              0);
      for (Map.Entry<String, Integer> report : charts.entrySet()) {
        Path file = folder.resolve(report.getKey().replace(" ", "") + ".html");
        List<Object> args = new ArrayList<>(List.of(report.getKey().split(" ", -1)));
        args.addAll(List.of("-", "-o", file));
        Run.fed(SHEET, args.toArray()).ok();
        browser.go(file.toUri());
        browser.awaitText("main", HOSTILE);
        assertDrawn(browser, report.getValue());
        assertThat(browser.find("main").getCssValue("max-width")).isNotEqualTo("none");
      }
      trust(browser);
    }
  }

  private static void trust(Browser browser) throws IOException {
    try (Api api = Api.start(Database.sqlite(folder.resolve("store")))) {
      browser.go(api.uri().resolve("/trust"));
      browser.awaitText("#empty", "No failure modes");

      api.post("/v1/assessments", SHEET, "Content-Type", "text/csv").expect(201);
      browser.go(api.uri().resolve("/trust"));
      browser.awaitText(".figures", "of 3");
      browser.find("summary").click();
      browser.awaitText("details", HOSTILE);
      assertDrawn(browser, 4);

      browser.find("option[value^=assessment]").click();
      browser.find(".subject button").click();
      browser.awaitText(".figures", "of 4");
      assertDrawn(browser, 4);

      String many =
          IntStream.range(0, 201)
              .mapToObj(i -> "M" + i + "," + (1 + i % 10) + "," + (1 + i % 7) + ",5\n")
              .collect(joining("", "id,severity,occurrence,detection\n", ""));
      api.post("/v1/assessments", many, "Content-Type", "text/csv").expect(201);
      assertThat(api.get("/trust?subject=turbine:").text()).contains("200 riskiest of 201 modes");
      browser.go(api.uri().resolve("/trust?subject=turbine:"));
      assertDrawn(browser, 4);
      assertThat(api.get("/trust?subject=turbine:T9").status()).isEqualTo(404);
      assertThat(api.get("/trust?subject=other").status()).isEqualTo(404);
    }
  }

  private static void assertDrawn(Browser browser, int charts) {
    if (charts > 0) {
      browser.find(".chart canvas");
    }
    assertThat(browser.driver().findElements(By.cssSelector(".chart:has(canvas)"))).hasSize(charts);
    assertThat(browser.driver().findElements(By.tagName("img"))).isEmpty();
    browser.assertClean();
  }
}
