package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.galeward.Shared;
import org.galeward.input.config.CatalogueFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/method/signal-monitoring.md, on EDP's signals. */
class EdpSignalsTest {
  private static final Instant TRAIN_TO = Instant.parse("2017-01-01T00:00:00Z");
  private static final long RAMP = 30 * 86_400;
  private static final List<String> TURBINES = List.of("T01", "T06", "T11");
  private static final SignalRules RULES = CatalogueFile.shipped("edp").orElseThrow().signals();
  private static final Map<String, List<Row>> ROWS = new HashMap<>();

  private static final class Row {
    final long time;
    final double[] values;

    Row(long time, double[] values) {
      this.time = time;
      this.values = values;
    }
  }

  private static List<Row> rows(String turbine) throws IOException {
    if (!ROWS.containsKey(turbine)) {
      Path file = Shared.file("data/edp/signals-" + turbine + ".csv.gz");
      try (BufferedReader in =
          new BufferedReader(
              new InputStreamReader(
                  new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
        List<String> header = List.of(in.readLine().split(",", -1));
        int[] columns = RULES.layout().names().stream().mapToInt(header::indexOf).toArray();
        ROWS.put(
            turbine,
            in.lines()
                .map(line -> line.split(",", -1))
                .map(
                    cells ->
                        new Row(
                            OffsetDateTime.parse(cells[1]).toEpochSecond(),
                            Arrays.stream(columns)
                                .mapToDouble(i -> Double.parseDouble(cells[i]))
                                .toArray()))
                .toList());
      }
    }
    return ROWS.get(turbine);
  }

  private static TurbineMonitor monitor(
      String turbine, Instant trainTo, boolean repairs, List<AlertEpisode> to) {
    TurbineMonitor monitor = new TurbineMonitor(RULES, trainTo, null, to::add);
    if (repairs && turbine.equals("T06")) {
      monitor.repair("GENERATOR", Instant.parse("2016-07-11T19:48:00Z"), true);
      monitor.repair("GENERATOR", Instant.parse("2016-10-27T16:26:00Z"), true);
    }
    return monitor;
  }

  private static List<Backtest.Failure> failures() throws IOException {
    List<Backtest.Failure> failures = new ArrayList<>();
    for (int year : List.of(2016, 2017)) {
      Files.readAllLines(Shared.file("data/edp/htw-failures-" + year + ".csv")).stream()
          .skip(1)
          .map(line -> line.split(";", -1))
          .map(
              cells ->
                  new Backtest.Failure(
                      cells[0], cells[1], OffsetDateTime.parse(cells[2]).toInstant()))
          .forEach(failures::add);
    }
    return failures;
  }

  @ParameterizedTest
  @CsvSource({
    ", false, 13, 5, 6",
    "2017-01-01T00:00:00Z, false, 5, 2, 3",
    ", true, 13, 2, 6",
    "2017-01-01T00:00:00Z, true, 5, 2, 3"
  })
  void warnsOfSomeFailuresWithFewFalseAlerts(
      Instant trainTo, boolean repairs, int failures, int warned, int falseAlerts)
      throws IOException {
    Map<String, List<AlertEpisode>> alerts = new HashMap<>();
    Map<String, List<Backtest.Span>> spans = new HashMap<>();
    for (String turbine : TURBINES) {
      List<AlertEpisode> episodes = new ArrayList<>();
      TurbineMonitor monitor = monitor(turbine, trainTo, repairs, episodes);
      rows(turbine).forEach(row -> monitor.accept(row.time, row.values));
      episodes.addAll(monitor.open());
      alerts.put(turbine, episodes);
      spans.put(turbine, monitor.monitoredSpans());
    }
    Backtest test = Backtest.ofSpans(RULES, alerts, spans, failures());
    assertThat(List.of(test.failures(), test.warned(), test.falseAlerts()))
        .containsExactly(failures, warned, falseAlerts);
  }

  @ParameterizedTest
  @CsvSource({
    "2017-06-01T00:00:00Z, false, ''",
    "2017-06-01T00:00:00Z, true, ''",
    "2017-08-08T00:00:00Z, false, T01/TRANSFORMER T06/HYDRAULIC_GROUP",
    "2017-08-08T00:00:00Z, true, T01/TRANSFORMER T06/HYDRAULIC_GROUP"
  })
  void hasOnlyTheTrueAlertsInForceAndNoLoss(Instant now, boolean repairs, String expected)
      throws IOException {
    List<String> inForce = new ArrayList<>();
    for (String turbine : TURBINES) {
      TurbineMonitor monitor = monitor(turbine, TRAIN_TO, repairs, new ArrayList<>());
      rows(turbine).stream()
          .filter(row -> row.time < now.getEpochSecond())
          .forEach(row -> monitor.accept(row.time, row.values));
      monitor.open().forEach(alert -> inForce.add(turbine + "/" + alert.mode()));
      assertThat(RULES.watches())
          .allMatch(watch -> monitor.health(watch.mode(), now).loss() == null);
    }
    assertThat(String.join(" ", inForce)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Gear_Bear_Temp_Avg, ''",
    "Gen_Bear_Temp_Avg, T01/1 T01/3 T01/4 T01/7 T11/11",
    "Gen_Bear2_Temp_Avg, T01/1"
  })
  void flagsARampOfTenDegreesBeforeItIsComplete(String bearing, String misses) throws IOException {
    SignalRules rules =
        new SignalRules(
            RULES.turbine(),
            RULES.time(),
            RULES.power(),
            RULES.speed(),
            RULES.ambient(),
            RULES.watches().stream().filter(watch -> watch.signal().equals(bearing)).toList(),
            RULES.settings());
    int[] columns =
        rules.layout().names().stream().mapToInt(RULES.layout().names()::indexOf).toArray();
    int heated = rules.layout().names().indexOf(bearing);
    double[] values = new double[columns.length];
    List<String> missed = new ArrayList<>();
    for (String turbine : TURBINES) {
      for (int month = 1; month <= 12; month++) {
        Instant start = OffsetDateTime.parse("2017-01-01T00:00:00Z").withMonth(month).toInstant();
        List<AlertEpisode> episodes = new ArrayList<>();
        TurbineMonitor monitor = new TurbineMonitor(rules, TRAIN_TO, null, episodes::add);
        for (Row row : rows(turbine)) {
          long into = row.time - start.getEpochSecond();
          if (into < RAMP) {
            Arrays.setAll(values, i -> row.values[columns[i]]);
            values[heated] += 10.0 * Math.max(0, into) / RAMP;
            monitor.accept(row.time, values);
          }
        }
        episodes.addAll(monitor.open());
        if (episodes.stream().noneMatch(episode -> episode.start().isAfter(start))) {
          missed.add(turbine + "/" + month);
        }
      }
    }
    assertThat(String.join(" ", missed)).isEqualTo(misses);
  }
}
