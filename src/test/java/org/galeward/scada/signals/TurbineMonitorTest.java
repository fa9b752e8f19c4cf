package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.scada.signals.MadeUpTurbine.AMBIENT;
import static org.galeward.scada.signals.MadeUpTurbine.BEARING;
import static org.galeward.scada.signals.MadeUpTurbine.DAY;
import static org.galeward.scada.signals.MadeUpTurbine.HOUSING;
import static org.galeward.scada.signals.MadeUpTurbine.RULES;
import static org.galeward.scada.signals.MadeUpTurbine.START;
import static org.galeward.scada.signals.MadeUpTurbine.at;
import static org.galeward.scada.signals.MadeUpTurbine.feed;
import static org.galeward.scada.signals.MadeUpTurbine.heatsUp;
import static org.galeward.scada.signals.MadeUpTurbine.rules;
import static org.galeward.scada.signals.MadeUpTurbine.state;
import static org.galeward.scada.signals.MadeUpTurbine.turbine;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import org.galeward.fmea.Health;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All data here is made up. */
class TurbineMonitorTest {
  private final List<AlertEpisode> ended = new ArrayList<>();

  private TurbineMonitor run(int days, ObjIntConsumer<double[]> change) {
    return feed(
        new TurbineMonitor(RULES, null, null, ended::add), turbine(days, change), 0, days * DAY);
  }

  private TurbineMonitor read(SignalRules rules, byte[] state) throws IOException {
    return TurbineMonitor.read(
        rules, null, null, ended::add, new DataInputStream(new ByteArrayInputStream(state)));
  }

  @Test
  void staysQuietOnAHealthyTurbine() {
    TurbineMonitor monitor = run(60, (row, i) -> {});
    assertThat(ended).isEmpty();
    assertThat(monitor.health("B", at(60 * DAY)).condition()).isEqualTo("normal");
    assertThat(monitor.health("B", at(60 * DAY)).residual()).isCloseTo(0, within(0.1));
    assertThat(monitor.health("B", at(62 * DAY)).condition()).isEqualTo("unknown");
    assertThat(monitor.health("other", START)).isEqualTo(Health.UNWATCHED);
    assertThat(monitor.monitoredDays()).isCloseTo(30, within(0.01));
  }

  @Test
  void givesAReasonButNoLossWithoutSamples() {
    Health health = run(0, (row, i) -> {}).health("B", START);
    assertThat(health.condition()).isEqualTo("unknown");
    assertThat(health.reason()).isEqualTo("The turbine has sent no signals.");
    assertThat(health.loss()).isNull();
  }

  @Test
  void raisesAndEndsADriftAlert() {
    run(70, MadeUpTurbine::heatsUp);
    assertThat(ended).hasSize(1);
    assertThat(ended.get(0).start()).isBetween(at(41 * DAY), at(43 * DAY));
    assertThat(ended.get(0).end()).isBetween(at(51 * DAY), at(54 * DAY));
    assertThat(ended.get(0).peak()).isCloseTo(6, within(0.2));
  }

  @Test
  void ignoresOneHotDayButNotADriftOfAYear() {
    assertThat(run(60, (row, i) -> row[BEARING] += i / DAY == 45 ? 25 : 0).open()).isEmpty();
    assertThat(ended).isEmpty();
    assertThat(run(395, (row, i) -> row[BEARING] += Math.max(0, i / DAY - 30) * 6.0 / 365).open())
        .hasSize(1);
  }

  @Test
  void keepsAnAlertWhileDataIsMissing() {
    Health health =
        run(70, (row, i) -> row[BEARING] += i < 40 * DAY ? 0 : i < 48 * DAY ? 6 : Double.NaN)
            .health("B", at(70 * DAY));
    assertThat(health.alert()).isEqualTo(Health.Alert.DRIFT);
    assertThat(health.known()).isFalse();
  }

  @Test
  void isUnknownUntrainedOrWithoutAnInputOfItsModel() {
    TurbineMonitor young = run(5, (row, i) -> {});
    assertThat(young.model()).isNull();
    assertThat(young.health("B", at(5 * DAY)).known()).isFalse();
    assertThat(young.health("G", at(5 * DAY)).known()).isTrue();
    assertThat(
            run(40, (row, i) -> row[2] += i < 35 * DAY ? 0 : Double.NaN)
                .health("B", at(40 * DAY))
                .known())
        .isFalse();
    double[][] heatwave = turbine(40, (row, i) -> row[AMBIENT] += i < 35 * DAY ? 0 : 40);
    TurbineMonitor fittedOnce = new TurbineMonitor(RULES, at(30 * DAY), null, ended::add);
    assertThat(feed(fittedOnce, heatwave, 0, 40 * DAY).health("B", at(40 * DAY)).known()).isFalse();
  }

  @Test
  void doesWithoutColumnsThatTheFileLacks() {
    TurbineMonitor monitor =
        run(
            48,
            (row, i) -> {
              heatsUp(row, i);
              row[1] = Double.NaN;
              row[HOUSING] = Double.NaN;
            });
    assertThat(monitor.health("B", at(48 * DAY)).condition()).isEqualTo("drift");
    assertThat(monitor.health("G", at(48 * DAY)).condition()).isEqualTo("unknown");
  }

  @ParameterizedTest
  @CsvSource({"2, 80, 0", "3, 80, 1", "9, 75, 0", "9, 850, 0"})
  void needsThirtyMinutesOverTheLimit(int samples, double value, int alerts) {
    run(1, (row, i) -> row[HOUSING] = i >= 10 && i < 10 + samples ? value : row[HOUSING]);
    assertThat(ended)
        .isEqualTo(
            Collections.nCopies(
                alerts, new AlertEpisode("G", "housing", Health.Alert.LIMIT, at(12), at(15), 5)));
  }

  @Test
  void countsBadData() {
    double[][] rows = turbine(3, (row, i) -> row[HOUSING] = i >= DAY ? 40 : row[HOUSING]);
    rows[1][BEARING] = Double.NaN;
    rows[2][BEARING] = 205;
    rows[3][0] = -9999;
    Arrays.fill(rows, 51, 58, rows[50]);
    TurbineMonitor monitor = feed(new TurbineMonitor(RULES, null, null, ended::add), rows, 0, 20);
    feed(monitor, rows, 18, 30);
    feed(monitor, rows, 40, rows.length);
    assertThat(monitor.quality())
        .isEqualTo(
            Map.of(
                "samples",
                422L,
                "duplicates",
                2L,
                "gaps",
                1L,
                "missing",
                1L,
                "frozen",
                144L + 2 * 5,
                "impossible",
                2L));
  }

  @Test
  void followsHourlyData() {
    double[][] rows = turbine(48, MadeUpTurbine::heatsUp);
    TurbineMonitor monitor = new TurbineMonitor(RULES, null, null, ended::add);
    for (int i = 0; i < rows.length; i += 6) {
      feed(monitor, rows, i, i + 1);
    }
    assertThat(monitor.health("B", at(48 * DAY)).condition()).isEqualTo("drift");
  }

  @Test
  void judgesTheSameWithASavedModel() {
    double[][] rows = turbine(70, MadeUpTurbine::heatsUp);
    NormalModel model =
        feed(new TurbineMonitor(RULES, at(30 * DAY), null, ended::add), rows, 0, 30 * DAY).model();
    List<AlertEpisode> withSaved = new ArrayList<>();
    feed(new TurbineMonitor(RULES, null, model, withSaved::add), rows, 30 * DAY, rows.length);
    assertThat(run(70, MadeUpTurbine::heatsUp).model()).isEqualTo(model);
    assertThat(withSaved).hasSameSizeAs(ended).hasSize(1);
    assertThat(withSaved.get(0).start())
        .isCloseTo(ended.get(0).start(), within(3, ChronoUnit.HOURS));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void resumesAnywhereWithABoundedState(int seed) throws IOException {
    Random random = new Random(seed);
    double[][] rows =
        turbine(
            70,
            (row, i) -> {
              heatsUp(row, i);
              row[HOUSING] += i % 500 < 5 ? 30 : 0;
              row[random.nextInt(5)] += random.nextInt(20) == 0 ? Double.NaN : 0;
            });
    List<AlertEpisode> straight = new ArrayList<>();
    TurbineMonitor whole =
        feed(new TurbineMonitor(RULES, null, null, straight::add), rows, 0, rows.length);
    TurbineMonitor resumed = new TurbineMonitor(RULES, null, null, ended::add);
    for (int from = 0; from < rows.length; ) {
      int to = Math.min(rows.length, from + random.nextInt(40));
      assertThat(state(resumed).length).isLessThan(5_000);
      resumed = feed(read(RULES, state(resumed)), rows, from, to);
      from = to;
    }
    assertThat(ended).isEqualTo(straight).anyMatch(episode -> episode.kind() == Health.Alert.DRIFT);
    assertThat(state(resumed)).isEqualTo(state(whole));
  }

  @Test
  void refusesAStateThatItWouldMisread() throws IOException {
    byte[] state = state(run(1, (row, i) -> {}));
    assertThatThrownBy(() -> read(rules(Map.of(SignalConstant.FLOOR_BLOCKS, 40.0)), state))
        .hasMessageContaining("replay the data");
    assertThatThrownBy(() -> read(RULES, Arrays.copyOf(state, 99))).isInstanceOf(IOException.class);
    state[3] = 4;
    assertThatThrownBy(() -> read(RULES, state)).hasMessageContaining("version 4");
  }
}
