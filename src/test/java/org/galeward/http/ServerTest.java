package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.fasterxml.jackson.databind.JsonNode;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.scheduling.instrument.InstrumentedExecutorService;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** The guards and operations of a server with no token. */
class ServerTest {
  static final String MODES =
      "{\"failureModes\": [{\"id\": \"a+b%20&c=é\", \"severity\": 9, \"occurrence\": 7, \"detection\": 1}]}";
  private static final String GRADE = "/v1/grade";
  private static Database database;
  private static Api api;

  @BeforeAll
  static void start(@TempDir Path data) {
    database = Database.sqlite(data);
    api = Api.start(database);
  }

  @AfterAll
  static void stop() {
    api.close();
    database.close();
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  private static Api.Reply chunked(byte[] body) {
    return api.send(
        "POST", GRADE, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "application/json",
        "application/x-www-form-urlencoded",
        "multipart/form-data; boundary=x",
        "text/plain; charset=nonsense",
        "nonsense",
        "a/b;;="
      })
  void passesABodyOnUntouched(String type) {
    String location = api.post("/v1/assessments", MODES, "Content-Type", type).header("Location");
    assertThat(api.get(location + "/input").text()).isEqualTo(MODES);
  }

  @Test
  void readsChunksAndGzip() throws IOException {
    byte[] padded = (MODES + " ".repeat(12 << 20)).getBytes(UTF_8);
    assertThat(chunked(padded).expect(200))
        .isEqualTo(api.post(GRADE, gzip(padded), "Content-Encoding", "gzip").expect(200))
        .isEqualTo(api.post(GRADE, MODES).expect(200));
  }

  @Test
  void refusesABodyThatIsTooLargeHoweverItComes() throws IOException {
    byte[] large = new byte[BodyReader.MAX_BYTES + 1];
    api.post(GRADE, large).problem(413, "32 MB");
    chunked(large).problem(413, "32 MB");
    api.post(GRADE, gzip(large), "Content-Encoding", "gzip").problem(413, "32 MB");
  }

  @Test
  void refusesAnEncodingThatItCannotUndo() throws IOException {
    byte[] packed = gzip(MODES.getBytes(UTF_8));
    api.post(GRADE, Arrays.copyOf(packed, packed.length - 4), "Content-Encoding", "gzip")
        .problem(400, "cut short");
    api.post(GRADE, packed, "Content-Encoding", "br").problem(415, "gzip");
  }

  private static AdmissionFilter admission() {
    return api.server().context().getBean(AdmissionFilter.class);
  }

  private static String sheet(int rows) {
    return IntStream.range(0, rows)
        .mapToObj(i -> i + ",9,7,1\n")
        .collect(joining("", "id,S,O,D\n", ""));
  }

  @Test
  void stalledUploadsHoldUpNobody() throws Exception {
    AdmissionFilter room = admission();
    int disk = room.diskBytes.availablePermits();
    int heap = room.heapKb.availablePermits();
    try (Wire silent = new Wire(api.uri());
        Wire almostDone = new Wire(api.uri())) {
      silent.begin("/sign-in", BodyReader.MAX_BYTES);
      almostDone.begin(GRADE, BodyReader.MAX_BYTES);
      almostDone.send(MODES + " ".repeat(31 << 20));
      Soon.until(() -> room.diskBytes.availablePermits() < disk - (30 << 20));

      assertThat(room.heapKb.availablePermits()).isEqualTo(heap);
      assertThat(room.requests.availablePermits()).isEqualTo(1_024);
      api.post(GRADE, MODES + " ".repeat(2 << 20)).expect(200);
    }
    Soon.until(
        () ->
            room.diskBytes.availablePermits() == disk && room.uploads.availablePermits() == 1_024);
  }

  @Test
  void endsAnUploadThatFallsSilent() throws Exception {
    Duration usual = admission().silence;
    admission().silence = Duration.ofMillis(100);
    try (Wire silent = new Wire(api.uri())) {
      silent.begin(GRADE, 100);
      assertThat(silent.rest()).startsWith("HTTP/1.1 408").contains("stopped coming");
    } finally {
      admission().silence = usual;
    }
  }

  @Test
  void largeBodiesShareTheHeapByTheirRows() throws Exception {
    AdmissionFilter room = admission();
    Duration usual = room.patience;
    int taken = room.heapKb.availablePermits() - 3_000;
    room.heapKb.acquire(taken);
    room.patience = Duration.ofMillis(50);
    String manyRows = sheet(2_500);
    CompletableFuture<Api.Reply> waiting;
    try {
      Api.Reply refused = api.post(GRADE, manyRows);
      refused.problem(429, "memory");
      assertThat(refused.header("Retry-After")).isEqualTo("1");
      chunked(manyRows.replace('\n', '\r').getBytes(UTF_8)).problem(429, "memory");
      api.post(GRADE, gzip(manyRows.getBytes(UTF_8)), "Content-Encoding", "gzip")
          .problem(429, "memory");
      api.post(GRADE, gzip(sheet(9_000).getBytes(UTF_8))).problem(429, "memory");
      api.get("/v1/assessments/any/explanation").problem(429, "memory");
      api.post(GRADE, MODES + " ".repeat(4 * manyRows.length())).expect(200);
      api.post(GRADE, sheet(500)).expect(200);

      room.patience = Duration.ofMinutes(1);
      waiting = CompletableFuture.supplyAsync(() -> api.post(GRADE, manyRows));
      Soon.until(() -> room.requests.availablePermits() < 1_024);
    } finally {
      room.heapKb.release(taken);
      room.patience = usual;
    }
    assertThat(waiting.join().expect(200).get("assessments")).hasSize(2_500);
    assertThat(room.heapKb.availablePermits()).isEqualTo(taken + 3_000);
  }

  @ParameterizedTest
  @CsvSource({
    "A+B, A+B",
    "R&D, R&D",
    "a;b=c, a;b=c",
    "A B, A%20B",
    "1+1, 1%2B1",
    "é/5%, %C3%A9%2F5%25"
  })
  void aPathMayNameAnyTurbine(String name, String inPath) {
    api.post("/v1/assessments", "turbine,id,S,O,D\n\"" + name + "\",FM1,9,7,1\n").expect(201);

    assertThat(api.get("/v1/turbines/" + inPath).expect(200).toString()).contains('"' + name + '"');
    api.get("/v1/turbines/" + inPath + "/history?limit=1&").expect(200);
    api.get("/v1/assessments/" + inPath).problem(404, "no assessment", name);
  }

  @Test
  void capsTheWorkersAndTheRequestsInHand() {
    ExecutorService workers =
        api.server().context().getBean(ExecutorService.class, Qualifiers.byName("blocking"));
    assertThat(
            ((ThreadPoolExecutor) ((InstrumentedExecutorService) workers).getTarget())
                .getMaximumPoolSize())
        .isEqualTo(32);
    Semaphore requests = api.server().context().getBean(AdmissionFilter.class).requests;
    int free = requests.drainPermits();
    try {
      assertThat(free).isEqualTo(1_024);
      api.post(GRADE, MODES).problem(429, "in hand");
      api.get("/health").expect(200);
    } finally {
      requests.release(free);
    }
  }

  @Test
  void everyErrorIsAProblemDocument() {
    api.get("/nothing").problem(404);
    api.get("/v1/assessments/nothing").problem(404, "no assessment");
    api.get("/health/nothing").problem(400);
    Api.Reply wrongMethod = api.get(GRADE);
    wrongMethod.problem(405);
    assertThat(wrongMethod.header("Allow")).isEqualTo("POST");
    api.post(GRADE, new byte[0]).problem(400, "errors");
    JsonNode errors =
        api.post(GRADE, MODES.replace("9", "12").replace("7", "0"))
            .problem(400, "severity", "occurrence")
            .get("errors");
    assertThat(errors)
        .hasSize(2)
        .allSatisfy(
            error ->
                assertThat(error.fieldNames())
                    .toIterable()
                    .containsExactly("place", "cause", "fix"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /%zz HTTP/1.1",
        "GET /v1/turbines?limit=%zz HTTP/1.1",
        "GET /v1/turbines/%00%ff HTTP/1.1",
        "GET /a|b HTTP/1.1",
        "GET // HTTP/1.1",
        "OPTIONS * HTTP/1.1",
        "GET a:b HTTP/1.1",
        "BREW /v1/grade HTTP/1.1",
        "GET /swagger-ui/..%2flogback.xml HTTP/1.1",
        "GET /v1/turbines HTTP/1.1\r\nAccept: image/png",
        "GET /nothing HTTP/1.1\r\nAccept: nonsense",
        "GET /nothing HTTP/1.1\r\nAccept: a/b;q=x, c/d;q=y",
        "POST /v1/grade HTTP/1.1\r\nContent-Length: many",
        "GET /health HTTP/1.1\r\nBad Name: 1"
      })
  void aMalformedRequestIsTheCallersFault(String head) throws IOException {
    assertThat(Wire.ask(api.uri(), head, "Host: localhost"))
        .matches("(?s)HTTP/1.. 4\\d\\d .*")
        .contains("application/problem+json")
        .containsIgnoringCase("X-Request-Id");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:8080, , 200", "127.0.0.1, , 200", "[::1]:80, , 200",
        "LOCALHOST:1, http://localhost:1, 200",
    "other.test, , 403", "localhost.other.test, , 403", "127.0.0.1.other.test, , 403",
        "localhost@other.test, , 403",
    "localhost:1, http://localhost:2, 403", "localhost, null, 403",
        "localhost, https://other.test, 403"
  })
  void refusesAForeignHostOrOrigin(String host, String origin, int status) throws IOException {
    assertThat(
            Wire.ask(
                api.uri(),
                "GET /v1/turbines HTTP/1.1",
                "Host: " + host,
                origin == null ? "Accept: */*" : "Origin: " + origin))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void logsOneLineWithTheIdAndNoSecret() {
    Logger logger = (Logger) LoggerFactory.getLogger(RequestLog.class);
    ListAppender<ILoggingEvent> lines = new ListAppender<>();
    lines.start();
    logger.addAppender(lines);
    logger.setLevel(Level.INFO);
    String id =
        api.get("/a%0Ab?token=hush", "Authorization", "Bearer hush", "X-Request-Id", "x status=200")
            .header("X-Request-Id");
    logger.detachAppender(lines);
    assertThat(lines.list)
        .singleElement()
        .extracting(ILoggingEvent::getFormattedMessage)
        .asString()
        .matches(
            "id="
                + id
                + " method=GET path=/a%0Ab status=404 ms=\\d+ from=127.0.0.1 caller=\"local\"");
    assertThat(id).matches("[0-9a-f]{16}");
    assertThat(api.get("/health", "X-Request-Id", "batch-7").header("X-Request-Id"))
        .isEqualTo("batch-7");
  }

  @Test
  void metricsNameRoutesAndNotPaths() {
    api.get("/v1/assessments/invented");
    api.send("INVENTED", "/invented", BodyPublishers.noBody());
    assertThat(api.get("/prometheus").text())
        .contains(
            "http_server_requests_seconds_count{method=\"GET\",status=\"404\",uri=\"/v1/assessments/{id}\"}",
            "galeward_database_up 1",
            "jvm_memory_used_bytes")
        .doesNotContainIgnoringCase("invented");
  }

  @Test
  void servesTheSwaggerUiItself() {
    Api.Reply page = api.get("/swagger-ui", "Accept", "text/html");
    assertThat(page.header("Content-Security-Policy"))
        .contains("script-src 'self';")
        .doesNotContain("unsafe");
    assertThat(Pattern.compile("(?:src|href)=\"(.*?)\"").matcher(page.text()).results())
        .hasSize(4)
        .allSatisfy(link -> assertThat(api.get(link.group(1)).status()).isEqualTo(200));
    Api.Reply description = api.get("/openapi.yaml");
    assertThat(description.text()).startsWith("openapi: 3").contains("  /v1/grade:");
    assertThat(description.header("X-Content-Type-Options")).isEqualTo("nosniff");
    assertThat(description.header("Content-Security-Policy")).startsWith("default-src 'none'");
  }
}
