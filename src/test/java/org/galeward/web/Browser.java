package org.galeward.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.Prerequisites;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium. Without one the test is skipped, unless GALEWARD_REQUIRE_ALL is set. */
public final class Browser implements AutoCloseable {
  public static final String HOSTILE = "</script><img src=x onerror=alert(1)>";

  private static final java.util.logging.Logger LOG =
      java.util.logging.Logger.getLogger("org.openqa.selenium");
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final ChromeDriver driver;
  private final Set<String> origins = new HashSet<>();

  private Browser(ChromeDriver driver) {
    this.driver = driver;
  }

  public static Browser open() {
    File browser = Prerequisites.program("chromium", "chromium-browser", "google-chrome").toFile();
    File driver = Prerequisites.program("chromedriver").toFile();
    LOG.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--no-proxy-server",
        "--window-size=1280,900",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost");
    // Chromium will not start as root with its sandbox on.
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    return new Browser(
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options));
  }

  public WebDriver driver() {
    return driver;
  }

  public void go(URI address) {
    origins.add(String.valueOf(address.getAuthority()));
    driver.get(address.toString());
  }

  /** Waits for an element. */
  public WebElement find(String css) {
    return await(css, () -> driver.findElement(By.cssSelector(css)));
  }

  /** Sets a field whose keys depend on the browser's locale, as a date's do. */
  public void set(String css, String value) {
    driver.executeScript(
        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('change', {bubbles: true}))",
        find(css),
        value);
  }

  /** Chooses files in the page's file field. */
  public void choose(Path... files) {
    find("#file")
        .sendKeys(
            Stream.of(files).map(file -> file.toAbsolutePath().toString()).collect(joining("\n")));
  }

  /** Returns how many sheets of A4 the page prints on. */
  public long printedSheets() {
    Object pdf =
        driver
            .executeCdpCommand("Page.printToPDF", Map.of("paperWidth", 8.27, "paperHeight", 11.69))
            .get("data");
    String text =
        new String(Base64.getDecoder().decode(String.valueOf(pdf)), StandardCharsets.ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(text).results().count();
  }

  /** Makes the page think that its tab has come back into view. */
  public void returnToTab() {
    driver.executeScript("document.dispatchEvent(new Event('visibilitychange'))");
  }

  /** Waits until an element shows this text. */
  public void awaitText(String css, String part) {
    await(css, () -> assertThat(driver.findElement(By.cssSelector(css)).getText()).contains(part));
  }

  private <T> T await(String css, Supplier<T> attempt) {
    for (long end = System.nanoTime() + PATIENCE.toNanos(); ; ) {
      try {
        return attempt.get();
      } catch (UnhandledAlertException e) {
        throw e;
      } catch (WebDriverException | AssertionError e) {
        if (System.nanoTime() > end) {
          String page = driver.findElement(By.tagName("body")).getText();
          throw new AssertionError("Waited for " + css + ", and the page says: " + page, e);
        }
      }
      java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
    }
  }

  /** Saves the page, down to 2,400 pixels. */
  public void screenshot(Path file, int width, boolean dark) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", dark ? "dark" : "light"))));
    driver.manage().window().setSize(new Dimension(width, 700));
    Number height =
        (Number)
            driver.executeScript(
                "return document.documentElement.scrollHeight + outerHeight - innerHeight");
    driver.manage().window().setSize(new Dimension(width, Math.min(2_400, height.intValue())));
    driver.executeAsyncScript("setTimeout(arguments[0], 300)");
    try {
      Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks the page with axe at a desktop's width and a phone's, and that it fits both. */
  public void assertUsable() {
    new PageAudit(driver).run();
  }

  /** Forgets what the console says of requests that the service rightly refused. */
  public void expectRefusals() {
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .filteredOn(entry -> entry.getLevel().equals(Level.SEVERE))
        .isNotEmpty()
        .allMatch(entry -> entry.getMessage().contains("responded with a status of 4"));
  }

  /** Checks that no alert opened, the console has no error, and no other host was asked. */
  public void assertClean() {
    assertThatThrownBy(() -> driver.switchTo().alert()).isInstanceOf(NoAlertPresentException.class);
    assertThat(driver.findElements(By.cssSelector("img[src=x]"))).isEmpty();
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .filteredOn(entry -> entry.getLevel().equals(Level.SEVERE))
        .isEmpty();
    Pattern asked = Pattern.compile("\"url\":\"(?:https?|wss?)://([^/\"]+)");
    assertThat(
            driver.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> message.contains("\"Network.requestWillBeSent\""))
                .flatMap(message -> asked.matcher(message).results().map(host -> host.group(1))))
        .isSubsetOf(origins);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
