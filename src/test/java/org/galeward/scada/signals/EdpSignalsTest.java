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
import org.galeward.config.CatalogueFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of docs/signals.md: trained on 2016 and run on 2017 of EDP's signals. */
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

  @Test
  void warnsOfTwoFailuresInFiveWithFewFalseAlerts() throws IOException {
    Map<String, List<Episode>> alerts = new HashMap<>();
    Map<String, Backtest.Span> spans = new HashMap<>();
    for (String turbine : TURBINES) {
      List<Episode> episodes = new ArrayList<>();
      Monitor monitor = new Monitor(RULES, TRAIN_TO, null, episodes::add);
      rows(turbine).forEach(row -> monitor.accept(row.time, row.values));
      episodes.addAll(monitor.open());
      alerts.put(turbine, episodes);
      spans.put(turbine, monitor.monitored());
    }
    List<Backtest.Failure> failures =
        Files.readAllLines(Shared.file("data/edp/htw-failures-2017.csv")).stream()
            .skip(1)
            .map(line -> line.split(";", -1))
            .map(
                cells ->
                    new Backtest.Failure(
                        cells[0], cells[1], OffsetDateTime.parse(cells[2]).toInstant()))
            .toList();
    Backtest test = Backtest.of(RULES, alerts, spans, failures);
    assertThat(test.falsePerTurbineYear()).isLessThanOrEqualTo(2);
    assertThat(List.of(test.failures(), test.warned(), test.falseAlerts()))
        .containsExactly(5, 2, 3);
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
        List<Episode> episodes = new ArrayList<>();
        Monitor monitor = new Monitor(rules, TRAIN_TO, null, episodes::add);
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
