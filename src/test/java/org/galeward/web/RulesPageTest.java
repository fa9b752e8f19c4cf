package org.galeward.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.galeward.http.Api;
import org.galeward.service.store.Database;
import org.galeward.service.store.TokenRole;
import org.galeward.service.store.Tokens;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class RulesPageTest {
  @Test
  void anAdminSignsInChangesAJudgementActivatesItAndRollsBack(@TempDir Path data) {
    try (Browser browser = Browser.open();
        Database database = Database.sqlite(data)) {
      String admin = new Tokens(database).create("operations", TokenRole.ADMIN).secret();
      String reader = new Tokens(database).create("planning", TokenRole.READER).secret();
      try (Api api = Api.start(database)) {
        String[] bearer = {"Authorization", "Bearer " + admin};
        api.post(
                "/v1/assessments",
                "turbine,id,failure_mode,S,O,D\nT1,FM5," + Browser.HOSTILE + ",9,7,1\n",
                bearer)
            .expect(201);
        browser.go(api.uri().resolve("/rules"));
        browser.assertUsable();
        browser.find("#token").sendKeys(admin, Keys.ENTER);
        browser.awaitText("header", "operations");
        browser.go(api.uri().resolve("/rules"));
        browser.awaitText("#proposal", "0.633");

        browser.find("#severity-detection option[value='-2']").click();
        browser.awaitText(
            "#proposal", "occurrence were “very strongly less important than” detection");
        assertThat(browser.find("#activate").isEnabled()).isFalse();
        browser.find("#occurrence-detection option[value='-3']").click();
        browser.awaitText("#proposal", "agree with one another");
        browser.awaitText("#downgrades", Browser.HOSTILE);
        browser.assertUsable();
        browser.find("#activate").sendKeys(Keys.ENTER);
        browser.awaitText("h1", "Activate this rule base?");
        browser.awaitText("#strategies", "predictive preventive");
        browser.assertUsable();
        sign(browser);
        browser.awaitText("#versions", "Roll back");
        assertThat(api.get("/v1/turbines/T1", bearer).json().get("grade").asText())
            .isEqualTo("low");

        browser.find("#versions [data-activate]").click();
        sign(browser);
        browser.awaitText("#proposal", "0.633");
        assertThat(api.get("/v1/turbines/T1", bearer).json().get("grade").asText())
            .isEqualTo("high");

        browser.find("#typed summary").click();
        browser.find("#typed [name=detection]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "0.893");
        browser.awaitText("#proposal", "0.500");
        browser.choose(Path.of("src/test/resources/cases/fcl/sugeno-scores.fis"));
        browser.awaitText("#proposal", "Your own rules");
        browser.find("#activate").click();
        browser.awaitText("h1", "Activate this rule base?");
        browser.awaitText(".notice.warn", "cannot be grades");
        sign(browser);
        browser.awaitText("#proposal", "which are active");
        browser.assertUsable();
        browser.go(api.uri().resolve("/audit"));
        browser.awaitText("#audit", "Planner (operations)");
        browser.awaitText("#audit", "Reason: " + Browser.HOSTILE);
        browser.find("header .aside form button").click();
        browser.find("#token").sendKeys(reader, Keys.ENTER);
        browser.awaitText("header", "planning");
        browser.go(api.uri().resolve("/rules"));
        browser.find("#severity-occurrence option[value='0']").click();
        browser.awaitText("#summary", "would change");
        assertThat(browser.driver().findElements(By.cssSelector("[data-save], [data-activate]")))
            .isEmpty();
        browser.assertClean();
      }
    }
  }

  private static void sign(Browser browser) {
    browser.find("#activation [name=name]").sendKeys("Planner");
    browser.set("#activation textarea", Browser.HOSTILE);
    browser.find("#activation button").click();
    browser.find("#versions");
  }
}
