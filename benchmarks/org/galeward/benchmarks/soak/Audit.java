package org.galeward.benchmarks.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.http.Receiver;
import org.galeward.json.Json;
import org.galeward.stream.Broker;
import org.galeward.stream.Topics;

/**
 * Compares what the deployment holds at the end with what it was sent. Each check returns its
 * faults.
 */
final class Audit {

  private final ServiceLoad service;
  private final StreamLoad stream;
  private final Properties kafka;
  private final Receiver receiver;
  private final List<JsonNode> scores = new ArrayList<>();
  private final List<String> jobs = new ArrayList<>();

  /** Runs the batch commands on each farm's data. */
  Audit(Path catalogue, ServiceLoad service, StreamLoad stream, Properties kafka, Receiver receiver)
      throws IOException {
    this.service = service;
    this.stream = stream;
    this.kafka = kafka;
    this.receiver = receiver;
    for (MadeUpFarm farm : List.of(service.farm, stream.farm)) {
      Path events = csv(catalogue.resolveSibling("events.csv"), farm.all(MadeUpFarm.Step::events));
      Path signals =
          csv(catalogue.resolveSibling("signals.csv"), farm.all(MadeUpFarm.Step::signals));
      List<String> options =
          List.of(
              "--catalogue=" + catalogue,
              "--events=" + events,
              "--signals=" + signals,
              "--format=json");
      batch(options, "scada", "score").get("scores").forEach(scores::add);
      batch(options, "jobs").get("jobs").forEach(job -> jobs.add(subject(job)));
    }
  }

  private static Path csv(Path file, List<ObjectNode> rows) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add(rows.get(0).propertyStream().map(Map.Entry::getKey).collect(joining(",")));
    rows.forEach(row -> lines.add(row.valueStream().map(JsonNode::asText).collect(joining(","))));
    return Files.write(file, lines);
  }

  private static JsonNode batch(List<String> options, String... words) throws IOException {
    List<String> command =
        Stream.of(List.of("bin/galeward"), List.of(words), options).flatMap(List::stream).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    JsonNode result = Json.mapper().readTree(process.getInputStream());
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("Failed: " + command);
    }
    return result;
  }

  int scoreCount() {
    return scores.size();
  }

  int jobCount() {
    return jobs.size();
  }

  /**
   * The scores and all their evidence, which for the stream's turbines have passed through both.
   */
  List<String> scores() {
    Map<String, JsonNode> turbines = new HashMap<>();
    List<String> faults = new ArrayList<>();
    for (JsonNode expected : scores) {
      String turbine = expected.get("turbine").asText();
      JsonNode found =
          turbines
              .computeIfAbsent(turbine, name -> service.get("/v1/turbines/" + name))
              .path("assessments")
              .valueStream()
              .filter(mode -> mode.get("id").equals(expected.get("id")))
              .findFirst()
              .orElse(Json.mapper().missingNode());
      expected.forEachEntry(
          (field, value) -> {
            JsonNode own = found.has(field) ? found.get(field) : found.path("evidence").path(field);
            if (!own.equals(value)) {
              faults.add(
                  "%s %s %s is %s, not %s"
                      .formatted(turbine, expected.get("id"), field, own, value));
            }
          });
    }
    return faults;
  }

  private List<JsonNode> storedJobs() {
    JsonNode page = service.get("/v1/jobs?state=all&limit=1000");
    return page.get("jobs").valueStream().toList();
  }

  private static String subject(JsonNode job) {
    return Stream.of("turbine", "mode", "kind")
        .map(field -> job.path(field).asText())
        .collect(joining(" "));
  }

  List<String> jobs() {
    return differences(jobs, storedJobs().stream().map(Audit::subject).toList());
  }

  /** A message may be delivered again, but only under the same id. */
  List<String> messages() {
    return differences(
        jobs,
        receiver.deliveries.stream()
            .filter(delivery -> delivery.body().get("type").asText().matches("job.(opened|closed)"))
            .map(delivery -> Map.entry(delivery.id(), subject(delivery.body().get("data"))))
            .distinct()
            .map(Map.Entry::getValue)
            .toList());
  }

  List<String> notes() {
    return differences(
        List.copyOf(service.notes.keySet()),
        service.notes.values().stream()
            .distinct()
            .flatMap(id -> service.get("/v1/jobs/" + id).get("history").valueStream())
            .filter(step -> step.get("action").asText().equals("acknowledged"))
            .map(step -> step.get("note").asText())
            .toList());
  }

  /** Posts all rows again, of which none may be new. */
  List<String> rows() {
    List<String> faults = new ArrayList<>();
    Map.of(
            "events",
            service.farm.all(MadeUpFarm.Step::events),
            "signals",
            service.farm.all(MadeUpFarm.Step::signals))
        .forEach(
            (kind, rows) -> {
              for (int from = 0; from < rows.size(); from += 1_000) {
                JsonNode part =
                    Json.mapper()
                        .valueToTree(rows.subList(from, Math.min(rows.size(), from + 1_000)));
                long lost = service.post("/v1/scada/" + kind, part).get("new").asLong();
                if (lost > 0) {
                  faults.add(lost + " acknowledged " + kind + " were not stored");
                }
              }
            });
    return faults;
  }

  /**
   * Each posted score gives one assessment and one change of grade, in order, and nothing is
   * refused.
   */
  List<String> topics() {
    List<String> faults =
        new ArrayList<>(
            read(Topics.STANDARD.deadLetters()).stream().map(JsonNode::toString).toList());
    List<Integer> steps = IntStream.range(0, stream.farm.steps.size()).boxed().toList();
    if (!flipped(Topics.STANDARD.assessments(), "/assessments/0/failureMode")
        .equals(steps.stream().map(String::valueOf).toList())) {
      faults.add("the assessments of the posted scores are not each there once, in order");
    }
    if (!flipped(Topics.STANDARD.gradeChanges(), "/grade")
        .equals(steps.stream().map(step -> step % 2 == 0 ? "low" : "high").toList())) {
      faults.add("the changes of grade are not each there once, in order");
    }
    return faults;
  }

  private List<String> flipped(String topic, String field) {
    return read(topic).stream().map(record -> record.at(field).asText()).toList();
  }

  private List<JsonNode> read(String topic) {
    return Broker.consume(kafka, topic, records -> true).stream()
        .filter(
            record ->
                topic.equals(Topics.STANDARD.deadLetters())
                    || record.key().equals(StreamLoad.FLIPPED))
        .map(record -> Json.read(record.value().getBytes(UTF_8), JsonNode.class))
        .toList();
  }

  private static List<String> differences(List<String> expected, List<String> found) {
    Map<String, Integer> surplus = new TreeMap<>();
    expected.forEach(item -> surplus.merge(item, -1, Integer::sum));
    found.forEach(item -> surplus.merge(item, 1, Integer::sum));
    surplus.values().removeIf(count -> count == 0);
    return surplus.entrySet().stream()
        .map(item -> item.getKey() + (item.getValue() < 0 ? " is missing" : " is one too many"))
        .toList();
  }
}
