package org.galeward.http;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.cli.Run;
import org.galeward.service.store.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes the process, or its database, away from the packaged service. */
class DurabilityIT {
  private static final int WRITERS = 8;
  private static final int MODES = 12;
  private static final int WRITES_BEFORE_THE_KILL = 100;
  private static final int MOST_WRITES = 5_000;

  /** Returns made-up modes of a turbine that no other write names. */
  private static String body(int write) {
    return IntStream.range(0, MODES)
        .mapToObj(
            mode ->
                "{\"turbine\": \"T%s\", \"id\": \"M%s\", \"severity\": %s, \"occurrence\": %s, \"detection\": 5}"
                    .formatted(write, mode, 1 + write % 10, 1 + mode % 10))
        .collect(joining(",", "{\"failureModes\": [", "]}"));
  }

  private static Api.Reply write(Served service, int write) {
    return service.post("/v1/assessments", body(write), "Idempotency-Key", "write-" + write);
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#locations")
  void sigkillLosesNoAcknowledgedAssessmentAndDoublesNone(Stores.Location store) throws Exception {
    AtomicInteger sent = new AtomicInteger();
    Map<Integer, String> acknowledged;
    try (Served service = Served.start(store.argument())) {
      acknowledged = writeUntilKilled(service, sent);
    }
    assertThat(sent.get()).as("some writes got no answer").isGreaterThan(acknowledged.size());

    try (Served service = Served.start(store.argument())) {
      Map<Integer, String> survivors = stored(service);
      assertThat(survivors).containsAllEntriesOf(acknowledged);

      // A client that got no answer repeats its write, which may or may not have been stored.
      Map<Integer, String> repeated = new HashMap<>();
      for (int write = 0; write < sent.get(); write++) {
        Api.Reply reply = write(service, write);
        reply.expect(201);
        repeated.put(write, reply.text());
      }
      assertThat(repeated).containsAllEntriesOf(survivors).isEqualTo(stored(service));
    }
  }

  private static Map<Integer, String> writeUntilKilled(Served service, AtomicInteger sent)
      throws Exception {
    Map<Integer, String> acknowledged = new ConcurrentHashMap<>();
    CountDownLatch enough = new CountDownLatch(WRITES_BEFORE_THE_KILL);
    Runnable writer =
        () -> {
          try {
            while (sent.get() < MOST_WRITES) {
              int write = sent.getAndIncrement();
              Api.Reply reply = write(service, write);
              reply.expect(201);
              acknowledged.put(write, reply.text());
              enough.countDown();
            }
          } catch (UncheckedIOException expected) {
            // The process is gone.
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(WRITERS);
    try {
      List<Future<?>> writers =
          Stream.<Future<?>>generate(() -> threads.submit(writer)).limit(WRITERS).toList();
      boolean reached = enough.await(90, TimeUnit.SECONDS);
      assertThat(service.kill()).isEqualTo(128 + 9);
      for (Future<?> each : writers) {
        each.get();
      }
      assertThat(reached).as(service.log()).isTrue();
      return acknowledged;
    } finally {
      threads.shutdownNow();
    }
  }

  /** Returns each stored answer by its write, having checked that it is whole and there once. */
  private static Map<Integer, String> stored(Served service) {
    Map<Integer, String> answers = new HashMap<>();
    for (JsonNode summary : all(service, "assessments")) {
      String path = "/v1/assessments/" + summary.get("id").asText();
      Api.Reply answer = service.get(path);
      JsonNode modes = answer.expect(200).get("assessments");
      int write = Integer.parseInt(modes.get(0).get("turbine").asText().substring(1));
      assertThat(modes).hasSize(MODES);
      assertThat(service.get(path + "/input").text()).isEqualTo(body(write));
      assertThat(
              service
                  .get(path + "/explanation?mode=M0")
                  .expect(200)
                  .get("replayedIdentically")
                  .asBoolean())
          .isTrue();
      assertThat(answers.put(write, answer.text())).as("an earlier copy").isNull();
    }
    assertThat(all(service, "turbines"))
        .as("a turbine is stored with its assessment")
        .hasSize(answers.size());
    return answers;
  }

  private static List<JsonNode> all(Served service, String list) {
    List<JsonNode> items = new ArrayList<>();
    String first = "/v1/" + list + "?limit=50";
    for (String path = first; path != null; ) {
      JsonNode page = service.get(path).expect(200);
      page.get(list).forEach(items::add);
      path = page.hasNonNull("next") ? first + "&cursor=" + page.get("next").asText() : null;
    }
    return items;
  }

  @Test
  void gradesWhilePostgresIsDownAndRecoversByItself() throws Exception {
    String store = "--database=" + Stores.postgresUrl() + "&password=made-up-secret";
    String secret = Run.of("token", "create", "scada", "--role", "writer", store).ok().strip();
    String[] bearer = {"Authorization", "Bearer " + secret};
    try (Served service = Served.start(store)) {
      JsonNode grades = service.post("/v1/grade", body(1), bearer).expect(200);
      service.post("/v1/assessments", body(1), bearer).expect(201);

      Stores.stopPostgres();
      try {
        service.post("/v1/assessments", body(2), bearer).problem(503);
        Api.Reply refusal = service.get("/v1/assessments", bearer);
        refusal.problem(503);
        assertThat(refusal.text()).doesNotContain("made-up-secret");
        assertThat(service.post("/v1/grade", body(1), bearer).expect(200)).isEqualTo(grades);
        service.post("/v1/grade", body(1)).problem(401);
        assertThat(service.get("/health/liveness").status()).isEqualTo(200);
      } finally {
        Stores.startPostgres();
      }

      Soon.until(() -> service.post("/v1/assessments", body(3), bearer).status() == 201);
      assertThat(service.get("/v1/assessments", bearer).expect(200).get("assessments")).hasSize(2);
      assertThat(service.log()).doesNotContain("made-up-secret", secret, "Flyway");
    }
  }
}
