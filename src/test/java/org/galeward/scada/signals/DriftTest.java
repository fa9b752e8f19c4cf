package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.scada.signals.MadeUpTurbine.AMBIENT;
import static org.galeward.scada.signals.MadeUpTurbine.BEARING;
import static org.galeward.scada.signals.MadeUpTurbine.DAY;
import static org.galeward.scada.signals.MadeUpTurbine.HOUSING;
import static org.galeward.scada.signals.MadeUpTurbine.POWER;
import static org.galeward.scada.signals.MadeUpTurbine.RULES;
import static org.galeward.scada.signals.MadeUpTurbine.SPEED;
import static org.galeward.scada.signals.MadeUpTurbine.at;
import static org.galeward.scada.signals.MadeUpTurbine.feed;
import static org.galeward.scada.signals.MadeUpTurbine.heatsUp;
import static org.galeward.scada.signals.MadeUpTurbine.rules;
import static org.galeward.scada.signals.MadeUpTurbine.state;
import static org.galeward.scada.signals.MadeUpTurbine.turbine;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.galeward.fmea.Health;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriftTest {
  private final List<AlertEpisode> ended = new ArrayList<>();

  private TurbineMonitor run(Map<SignalConstant, Double> settings, double[][] rows) {
    return feed(new TurbineMonitor(rules(settings), null, null, ended::add), rows, 0, rows.length);
  }

  private static void seasons(double[] row, int i) {
    double warmth = 12 - 12 * Math.cos(2 * Math.PI * i / (365 * DAY));
    row[AMBIENT] += warmth;
    row[BEARING] += warmth;
  }

  @ParameterizedTest
  @CsvSource({"45, normal,", "0, unknown, far outside what its training saw"})
  void followsTheWeatherIntoSummerOnlyByRefitting(double days, String condition, String reason) {
    Health health =
        run(
                Map.of(SignalConstant.TRAIN_DAYS, 30.0, SignalConstant.REFIT_DAYS, days),
                turbine(180, DriftTest::seasons))
            .health("B", at(180 * DAY));
    assertThat(health.condition()).isEqualTo(condition);
    assertThat(String.valueOf(health.reason())).contains(String.valueOf(reason));
    assertThat(ended).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"100, 89", "140, 134", "500, 359"})
  void savesTheLatestFitAndStopsAfterEveryMonth(int days, long fittedDays) {
    Fit fit = run(Map.of(), turbine(days, (row, i) -> {})).model().fits().get("bearing");
    assertThat(fit.days()).isCloseTo(fittedDays, within(1L));
  }

  @Test
  void doesNotLearnAFaultAway() {
    TurbineMonitor monitor =
        run(RULES.settings(), turbine(300, (r, i) -> r[BEARING] += i / DAY > 40 ? 6 : 0));
    assertThat(monitor.health("B", at(300 * DAY)).residual()).isCloseTo(6, within(0.2));
    assertThat(ended).isEmpty();
  }

  @Test
  void stopsLearningHalfWayToAnAlert() {
    TurbineMonitor monitor =
        run(Map.of(), turbine(140, (r, i) -> r[BEARING] += i / DAY >= 95 ? 2 : 0));
    assertThat(monitor.open()).isEmpty();
    assertThat(monitor.model().fits().get("bearing").days()).isBetween(96L, 125L);
  }

  @ParameterizedTest
  @CsvSource({"0.7, 0", "0, 1"})
  void endsAnAlertOnlyAtItsLoad(double clearLoad, int endings) {
    double[][] rows =
        turbine(
            64,
            (row, i) -> {
              if (i / DAY / 5 == 2 || i >= 50 * DAY) {
                row[POWER] = 200 + i % 7;
                row[SPEED] = 8 + row[POWER] / 300;
                row[BEARING] = 22 + row[AMBIENT];
              } else {
                heatsUp(row, i);
              }
            });
    TurbineMonitor monitor =
        run(Map.of(SignalConstant.TRAIN_DAYS, 30.0, SignalConstant.CLEAR_LOAD, clearLoad), rows);
    assertThat(ended).hasSize(endings);
    assertThat(monitor.open()).hasSize(1 - endings);
  }

  private static double[][] troubled(Random random) {
    int faultDay = 35 + random.nextInt(60);
    int frozenDay = random.nextInt(150);
    double unit = random.nextBoolean() ? 1 : 1000;
    return turbine(
        160,
        (row, i) -> {
          int day = i / DAY;
          seasons(row, i);
          row[BEARING] += day >= faultDay && day < faultDay + 20 ? 8 : 0;
          row[HOUSING] += i % 2_000 < 5 ? 30 : 0;
          row[POWER] = unit * (day >= frozenDay && day < frozenDay + 5 ? 1234 : row[POWER]);
          row[random.nextInt(5)] += random.nextInt(40) == 0 ? Double.NaN : 0;
        });
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void neverUsesLaterData(int seed) {
    Random random = new Random(seed);
    double[][] rows = troubled(random);
    ended.addAll(run(RULES.settings(), rows).open());
    List<AlertEpisode> whole = List.copyOf(ended);
    assertThat(whole).anyMatch(alert -> alert.kind() == Health.Alert.DRIFT);
    for (int trial = 0; trial < 8; trial++) {
      int cut = random.nextInt(rows.length);
      ended.clear();
      ended.addAll(run(RULES.settings(), Arrays.copyOf(rows, cut)).open());
      assertThat(ended.stream().map(AlertEpisode::start))
          .containsExactlyInAnyOrderElementsOf(
              whole.stream().map(AlertEpisode::start).filter(at(cut)::isAfter).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void resumesThroughRefitsAndRepairsInAnyOrder(int seed) throws IOException {
    Random random = new Random(seed);
    double[][] rows = troubled(random);
    List<Integer> repairs = random.ints(4, 0, rows.length + DAY).boxed().toList();
    List<AlertEpisode> straight = new ArrayList<>();
    TurbineMonitor whole = new TurbineMonitor(RULES, null, null, straight::add);
    repairs.stream().sorted().forEach(i -> whole.repair("B", at(i), i % 2 == 0));
    TurbineMonitor resumed = new TurbineMonitor(RULES, null, null, ended::add);
    for (int from = 0; from < rows.length; ) {
      int to = Math.min(rows.length, from + random.nextInt(200));
      for (int i : repairs) {
        resumed.repair("B", at(i), i % 2 == 0);
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(state(resumed)));
      resumed = feed(TurbineMonitor.read(RULES, null, null, ended::add, in), rows, from, to);
      assertThat(resumed.health("B", at(to)))
          .isEqualTo(feed(whole, rows, from, to).health("B", at(to)));
      from = to;
    }
    assertThat(ended).isEqualTo(straight);
    assertThat(state(resumed)).isEqualTo(state(whole));
  }
}
