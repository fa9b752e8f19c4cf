package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.galeward.fmea.Progress;
import org.galeward.http.Api;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.Exports;
import org.galeward.service.TurbineFeed;
import org.galeward.service.store.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up farm, saved in every layout and format, gives the same scores and jobs. */
class LayoutsTest {
  private static final String CATALOGUE =
      """
  signals: {sample_minutes: 60}
  modes:
    - {id: gen, severity: 8, signals: [{signal: gen_temp, limit: 75}], stops: {codes: [310]}}
    - {id: yaw, stops: {codes: [410]}}
  """;
  private static final List<String> TURBINES = List.of("A1", "A2", "B10");
  private static final List<String> SIGNALS = List.of("power_kw", "ambient_temp", "gen_temp");
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  private static final int HOURS = 120;

  @TempDir Path folder;

  private final List<List<String>> signals = table(List.of("turbine", "time"), SIGNALS);
  private final List<List<String>> log =
      table(List.of("turbine", "start", "end", "code"), List.of());

  private static List<String> joined(List<String> first, List<String> rest) {
    return Stream.concat(first.stream(), rest.stream()).toList();
  }

  private static List<List<String>> table(List<String> first, List<String> rest) {
    return new ArrayList<>(List.of(joined(first, rest)));
  }

  private static String hour(int hour) {
    return START.plusSeconds(3_600L * hour).toString();
  }

  private static List<List<String>> body(List<List<String>> table) {
    return table.subList(1, table.size());
  }

  private void makeUp(Random random) {
    for (String turbine : TURBINES) {
      int heat = turbine.equals("A2") ? 780 : 500;
      for (int h = 0; h < HOURS; h++) {
        signals.add(
            List.of(
                turbine,
                hour(h),
                "" + (300 + random.nextInt(17_000) / 10.0),
                "" + random.nextInt(-50, 150) / 10.0,
                h > 0 && random.nextInt(20) == 0 ? "" : "" + (heat + random.nextInt(60)) / 10.0));
      }
      for (int h = 0; h < HOURS - 20; h += 16 + random.nextInt(10)) {
        log.add(
            List.of(
                turbine,
                hour(h),
                hour(h + 1 + random.nextInt(14)),
                random.nextBoolean() ? "310" : "410"));
      }
    }
    Collections.shuffle(signals.subList(2, signals.size()), random);
  }

  private static Map<String, List<List<String>>> byTurbine(List<List<String>> table) {
    Map<String, List<List<String>>> sheets = new TreeMap<>();
    body(table)
        .forEach(
            row ->
                sheets
                    .computeIfAbsent(
                        row.get(0), name -> table(table.get(0).subList(1, row.size()), List.of()))
                    .add(row.subList(1, row.size())));
    return sheets;
  }

  private List<List<String>> tall(boolean tagged) {
    List<List<String>> tall =
        table(
            tagged ? List.of("tag") : List.of("turbine", "signal"), List.of("Timestamp", "value"));
    for (int s = 0; s < SIGNALS.size(); s++) {
      for (List<String> row : body(signals)) {
        tall.add(
            joined(
                tagged
                    ? List.of(row.get(0) + "." + SIGNALS.get(s))
                    : List.of(row.get(0), SIGNALS.get(s)),
                List.of(row.get(1), row.get(2 + s))));
      }
    }
    return tall;
  }

  private List<List<String>> wide(String join) {
    List<List<String>> wide =
        table(
            List.of("Timestamp"),
            TURBINES.stream()
                .flatMap(turbine -> SIGNALS.stream().map(signal -> turbine + join + signal))
                .toList());
    body(signals).stream()
        .sorted(Comparator.comparing(row -> row.get(0)))
        .collect(groupingBy(row -> row.get(1)))
        .forEach(
            (time, rows) ->
                wide.add(
                    joined(
                        List.of(time),
                        rows.stream().flatMap(row -> row.stream().skip(2)).toList())));
    return wide;
  }

  private List<List<String>> withDatesAndUnitsApart() {
    List<List<String>> apart = table(List.of("turbine", "Date", "Time"), SIGNALS);
    apart.add(List.of("", "", "", "kW", "°C", "°C"));
    body(signals)
        .forEach(
            row ->
                apart.add(
                    joined(
                        List.of(
                            row.get(0), row.get(1).substring(0, 10), row.get(1).substring(11, 16)),
                        row.subList(2, 5))));
    return apart;
  }

  private List<List<String>> onAndOff() {
    List<List<String>> rows = table(List.of("turbine", "start", "code", "state"), List.of());
    body(log)
        .forEach(
            row ->
                rows.addAll(
                    List.of(
                        List.of(row.get(0), row.get(1), row.get(3), "On"),
                        List.of(row.get(0), row.get(2), row.get(3), "Off"))));
    return rows;
  }

  private static byte[] archived(List<List<String>> table) throws IOException {
    Map<String, byte[]> files = new TreeMap<>(Map.of("readme.txt", "Made up.".getBytes(UTF_8)));
    byTurbine(table)
        .forEach((name, rows) -> files.put("../2025/" + name + ".csv", Exports.csv(rows)));
    return Exports.zip(Map.of("inner.zip", Exports.zip(files)));
  }

  private List<JsonNode> results(byte[] events, byte[] measured) throws IOException {
    Object[] data = {
      "--format=json",
      "--catalogue",
      Files.writeString(folder.resolve("c.yaml"), CATALOGUE),
      "--events",
      Files.write(folder.resolve("log"), events),
      "--signals",
      Files.write(folder.resolve("signals"), measured)
    };
    return List.of(
        Run.of(Stream.concat(Stream.of("scada", "score"), Stream.of(data)).toArray())
            .json()
            .get("scores"),
        Run.of(Stream.concat(Stream.of("jobs"), Stream.of(data)).toArray()).json().get("jobs"));
  }

  private static List<String> posted(Api api, String farm, byte[] events, byte[] measured) {
    api.send(
            "PUT",
            "/v1/farms/" + farm + "/catalogue",
            HttpRequest.BodyPublishers.ofString(CATALOGUE))
        .expect(200);
    api.send(
            "POST", "/v1/scada/events?farm=" + farm, HttpRequest.BodyPublishers.ofByteArray(events))
        .expect(200);
    api.send(
            "POST",
            "/v1/scada/signals?farm=" + farm,
            HttpRequest.BodyPublishers.ofByteArray(measured))
        .expect(200);
    return api.get("/v1/jobs?farm=" + farm)
        .expect(200)
        .get("jobs")
        .valueStream()
        .map(job -> job.get("reason").asText())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void everyFormGivesTheSameScoresAndJobs(long seed) throws IOException {
    Random random = new Random(seed);
    makeUp(random);
    List<byte[]> logs =
        List.of(
            Exports.csv(log),
            Exports.csv(onAndOff()),
            archived(log),
            Exports.workbook(byTurbine(log)),
            Exports.parquet(log, folder));
    List<byte[]> tables =
        List.of(
            Exports.csv(signals),
            Exports.csv(tall(false)),
            Exports.csv(tall(true)),
            Exports.csv(wide("" + "_./: ".charAt(random.nextInt(5)))),
            Exports.csv(withDatesAndUnitsApart()),
            archived(signals),
            Exports.workbook(byTurbine(signals)),
            Exports.parquet(signals, folder),
            Exports.parquet(tall(true), folder),
            Exports.zip(Map.of("wide.parquet", Exports.parquet(wide("_"), folder))));
    List<JsonNode> plain = results(logs.get(0), tables.get(0));
    assertThat(plain.get(1).findValuesAsText("kind")).contains("inspect", "investigate");
    try (Database database = Database.sqlite(folder.resolve("store"));
        Api api = Api.start(database)) {
      List<String> stored = posted(api, "plain", logs.get(0), tables.get(0));
      assertThat(stored).containsAll(plain.get(1).findValuesAsText("reason"));
      for (int form = 1; form < tables.size(); form++) {
        byte[] events = logs.get(form % logs.size());
        assertThat(results(events, tables.get(form))).as("form %s", form).isEqualTo(plain);
        assertThat(posted(api, "form" + form, events, tables.get(form)))
            .as("form %s, posted", form)
            .isEqualTo(stored);
      }
    }
  }

  @Test
  void aFarmColumnKeepsFarmsApartOnlyIfAsked() throws IOException {
    Path file =
        Files.write(
            folder.resolve("farms.zip"),
            Exports.zip(
                Map.of(
                    "log.csv",
                    """
  farm,turbine,start,duration,code
  North,T1,2025-01-01T00:00Z,80:00,FM1
  South,T1,2025-01-02T00:00Z,20:00,FM1
  South,T1,2025-01-20T00:00Z,20:00,FM1
  """
                        .getBytes(UTF_8))));
    assertThat(Run.of("jobs", "--events", file).err())
        .contains("the column farm is not used", "--by-farm");
    assertThat(
            Run.of("jobs", "--events", file, "--by-farm", "--format=json")
                .json()
                .get("jobs")
                .findValuesAsText("farm"))
        .containsExactlyInAnyOrder("North", "South");
    JsonNode scores =
        Run.of("scada", "score", "--events", file, "--by-farm", "--format=json").json();
    assertThat(
            scores
                .get("scores")
                .valueStream()
                .filter(row -> row.get("stoppages").asInt() > 0)
                .map(row -> row.get("farm").asText() + " " + row.get("downtimeHours")))
        .containsExactly("North 80", "South 40");
    assertThat(scores.at("/farms/1/from").asText()).isEqualTo("2025-01-02T00:00:00Z");
    assertThat(Run.of("jobs", "--events", file, "--by-farm", "--format=csv").ok())
        .contains("farm,turbine,mode", "North,T1,FM1");
    assertThat(Run.of("jobs", "--events", file, "--by-farm", "--format=html").ok())
        .contains("Farm South");
  }

  @Test
  void filesThatAreLoadedOneByOneGiveTheJobsOfOneBatch() throws IOException {
    makeUp(new Random(3));
    try (Database database = Database.sqlite(folder);
        Api api = Api.start(database)) {
      List<String> expected = posted(api, "posted", Exports.csv(log), Exports.csv(signals));
      api.send("PUT", "/v1/farms/loaded/catalogue", HttpRequest.BodyPublishers.ofString(CATALOGUE))
          .expect(200);
      TurbineFeed feed = api.service().on("loaded").feed();
      BiConsumer<String, List<List<String>>> load =
          (turbine, table) -> {
            Source file = Source.of("file", Exports.csv(table));
            feed.load(
                "test",
                new FeedBatch(file, TimeOptions.NONE, turbine, api.service().now()),
                feed.recognise(file).orElseThrow(),
                Progress.NONE);
          };
      load.accept(null, log);
      byTurbine(signals).forEach(load);
      assertThat(
              api.get("/v1/jobs?farm=loaded")
                  .expect(200)
                  .get("jobs")
                  .valueStream()
                  .filter(job -> !job.has("causeGoneSince"))
                  .map(job -> job.get("reason").asText()))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }
}
