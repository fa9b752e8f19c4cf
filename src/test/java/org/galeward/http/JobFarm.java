package org.galeward.http;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.ScoringSettings;
import org.galeward.service.MovingClock;
import org.galeward.service.Service;
import org.galeward.service.store.Database;

/**
 * A service with a moving clock, and short ways to feed it made-up data. Times are hours from
 * {@link #START}.
 */
final class JobFarm implements AutoCloseable {
  static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  static final Instant NOW = Instant.parse("2025-11-01T00:00:00Z");
  static final String CATALOGUE =
      """
      name: test
      signals: {sample_minutes: 60}
      repaired: {messages: [mended]}
      modes:
        - {id: gen, assembly: Generator, name: Overheating, severity: 9, detection: 6, signals: [{signal: temp, limit: 75, drift: false}]}
        - {id: pitch, assembly: Pitch system, name: Wrong angle, severity: 9, detection: 8, stops: {codes: [310]}}
      """;

  final MovingClock clock;
  final Api api;

  JobFarm(Database database) {
    this(database, new MovingClock(NOW));
  }

  JobFarm(Database database, MovingClock clock) {
    this.clock = clock;
    api =
        Api.start(
            database,
            new Service.Settings(
                Service.Settings.standard().strategies(),
                ScoringSettings.of(CatalogueFile.parse("test", CATALOGUE)),
                null,
                Duration.ofDays(3_650),
                clock));
  }

  static Instant hour(double hours) {
    return START.plusSeconds(Math.round(hours * 3_600));
  }

  /** Returns hourly samples at one temperature. The last hour is left out. */
  static String samples(String turbine, int from, int to, double temperature) {
    return IntStream.range(from, to)
        .mapToObj(
            h ->
                turbine
                    + ","
                    + hour(h)
                    + ","
                    + (900 + 50 * (h % 9))
                    + ","
                    + (temperature + 0.1 * (h % 2))
                    + "\n")
        .collect(joining("", "turbine,time,power_kw,temp\n", ""));
  }

  void run(int from, int to, double temperature) {
    api.post("/v1/scada/signals", samples("T1", from, to, temperature)).expect(200);
  }

  void stop(double from, double hours, String code, String message) {
    api.post(
            "/v1/scada/events",
            "turbine,start,end,code,status,message\nT1,"
                + hour(from)
                + ","
                + hour(from + hours)
                + ","
                + code
                + ",stop,"
                + message
                + "\n")
        .expect(200);
  }

  JsonNode jobs(String query) {
    return api.get("/v1/jobs" + query).expect(200).get("jobs");
  }

  /** Returns the one job that is not closed. */
  JsonNode only() {
    JsonNode jobs = jobs("");
    assertThat(jobs).hasSize(1);
    return job(jobs.get(0).get("id").asText());
  }

  JsonNode job(String id) {
    return api.get("/v1/jobs/" + id).expect(200);
  }

  Api.Reply send(String method, String path, String body, String... headers) {
    return api.send(method, path, HttpRequest.BodyPublishers.ofString(body), headers);
  }

  /** Posts JSON that is written with single quotes. */
  Api.Reply post(String path, String json) {
    return api.post(path, json.replace('\'', '"'));
  }

  static List<String> actions(JsonNode job) {
    return job.get("history").findValuesAsText("action");
  }

  @Override
  public void close() {
    api.close();
  }
}
