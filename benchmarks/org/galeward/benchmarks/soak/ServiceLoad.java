package org.galeward.benchmarks.soak;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.galeward.json.Json;

/**
 * Feeds the services and acknowledges their jobs, as a client that tries each in turn until one
 * answers.
 */
final class ServiceLoad {
  private static final Duration TIMEOUT = Duration.ofSeconds(4);
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final MadeUpFarm farm;

  /** The notes that the services have taken, each with its job's id. */
  final Map<String, String> notes = new ConcurrentHashMap<>();

  final AtomicInteger writes = new AtomicInteger();
  final AtomicInteger retries = new AtomicInteger();

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<URI> services;
  private final AtomicInteger turn = new AtomicInteger();

  ServiceLoad(List<URI> services, long seed) {
    this.services = services;
    farm = new MadeUpFarm("H", seed);
  }

  void step() {
    int index = farm.steps.size();
    MadeUpFarm.Step step = farm.next();
    if (!step.events().isEmpty()) {
      post("/v1/scada/events", Json.mapper().valueToTree(step.events()));
    }
    post("/v1/scada/signals", Json.mapper().valueToTree(step.signals()));
    if (index % 4 == 0) {
      for (JsonNode job : get("/v1/jobs?state=open&limit=1").get("jobs")) {
        String note = "note " + index;
        post(
            "/v1/jobs/" + job.get("id").asText() + "/acknowledge",
            Json.mapper().createObjectNode().put("note", note));
        notes.put(note, job.get("id").asText());
      }
    }
  }

  JsonNode get(String path) {
    return send(path, HttpRequest.newBuilder());
  }

  JsonNode post(String path, JsonNode body) {
    JsonNode answer =
        send(
            path,
            HttpRequest.newBuilder()
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", "write-" + writes.get())
                .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
    writes.incrementAndGet();
    return answer;
  }

  /** Only 503, 429 and no answer are tried again. */
  private JsonNode send(String path, HttpRequest.Builder request) {
    for (long deadline = System.nanoTime() + PATIENCE.toNanos();
        System.nanoTime() < deadline;
        retries.incrementAndGet()) {
      URI service = services.get(turn.incrementAndGet() % services.size());
      try {
        HttpResponse<String> answer =
            client.send(
                request.uri(service.resolve(path)).timeout(TIMEOUT).build(),
                HttpResponse.BodyHandlers.ofString());
        if (answer.statusCode() / 100 == 2) {
          return Json.mapper().readTree(answer.body());
        }
        if (answer.statusCode() == 404 && path.startsWith("/v1/turbines/")) {
          return Json.mapper().missingNode();
        }
        if (answer.statusCode() != 503 && answer.statusCode() != 429) {
          throw new IllegalStateException(
              path + " got " + answer.statusCode() + ": " + answer.body());
        }
      } catch (IOException e) {
        // The service is dead or frozen, and the other one is next.
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
    throw new IllegalStateException("No service answered " + path + ".");
  }
}
