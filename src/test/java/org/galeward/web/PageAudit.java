package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/** What every page must pass, at a desktop's width and at a phone's. */
final class PageAudit {
  private static final int DESKTOP = 1_280;
  private static final int PHONE = 390;
  private static final String INTERNAL_WORDS =
      "very_low|very_high|restore-data|no-fault|\\bnull\\b|\\bNaN\\b";

  private static final String VIOLATIONS =
      """
      const done = arguments[0];
      axe.run({resultTypes: ['violations'], preload: false}).then(
        result => done(result.violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html.slice(0, 200)}`))),
        failure => done([String(failure)]));
      """;

  /** Only a word too long for a whole line of a phone may be split. */
  private static final String SPLIT_WORDS =
      """
      const split = [];
      const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
      const range = document.createRange();
      while (texts.nextNode()) {
        for (const word of texts.currentNode.data.matchAll(/\\b\\w{2,30}\\b/g)) {
          range.setStart(texts.currentNode, word.index);
          range.setEnd(texts.currentNode, word.index + word[0].length);
          const lines = new Set([...range.getClientRects()].map(box => Math.round(box.bottom / 8)));
          if (lines.size > 1 && !texts.currentNode.parentElement.closest('.unseen')) split.push(word[0]);
        }
      }
      return split;
      """;

  private final ChromeDriver driver;

  PageAudit(ChromeDriver driver) {
    this.driver = driver;
  }

  void run() {
    try (InputStream axe = requireNonNull(PageAudit.class.getResourceAsStream("/axe.min.js"))) {
      driver.executeScript(new String(axe.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    assertThat(driver.findElement(By.tagName("body")).getText())
        .doesNotContainPattern(INTERNAL_WORDS);
    try {
      at(DESKTOP, "light");
      at(PHONE, "dark");
    } finally {
      driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
      driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
    }
  }

  private void at(int width, String scheme) {
    String page = driver.getCurrentUrl() + " at " + width + " px";
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 844, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    // Charts take their new size in the frame after the page's.
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    assertThat((List<?>) driver.executeAsyncScript(VIOLATIONS)).as("axe on %s", page).isEmpty();
    assertThat((List<?>) driver.executeScript(SPLIT_WORDS)).as("split words on %s", page).isEmpty();
    assertThat(
            driver.executeScript(
                "const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
        .as("pixels cut off on %s", page)
        .isEqualTo(0L);
  }
}
