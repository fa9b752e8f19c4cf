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
import static org.galeward.scada.signals.MadeUpTurbine.turbine;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.galeward.fmea.Health;
import org.galeward.fmea.SignalLoss;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bearing has a limit that it never reaches, and runs 6 °C hot from day 40. */
class BadDataTest {
  private static final int END = 50 * DAY;

  private static TurbineMonitor watching(List<WatchedSignal> watches) {
    SignalRules rules =
        new SignalRules("turbine", "time", "p", "s", "a", watches, RULES.settings());
    return new TurbineMonitor(rules, null, null, alert -> {});
  }

  private static TurbineMonitor run(int everyNth, ObjIntConsumer<double[]> spoil) {
    List<WatchedSignal> watches =
        List.of(new WatchedSignal("B", "bearing", 150.0, true, List.of()), RULES.watches().get(1));
    TurbineMonitor monitor = watching(watches);
    double[][] rows = turbine(50, MadeUpTurbine::heatsUp);
    for (int i = 0; i < END; i += everyNth) {
      spoil.accept(rows[i], i);
      monitor.accept(at(i).getEpochSecond(), rows[i]);
    }
    return monitor;
  }

  private static Health health(ObjIntConsumer<double[]> spoil) {
    return run(1, spoil).health("B", at(END));
  }

  private static ObjIntConsumer<double[]> from(int day, int column, double value) {
    return (row, i) -> row[column] = i >= day * DAY ? value : row[column];
  }

  private static ObjIntConsumer<double[]> converted(int column, double factor, double offset) {
    return (row, i) -> row[column] = row[column] * factor + offset;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1000, 0.001})
  void findsTheDriftWithPowerInWattsOrMegawatts(double factor) {
    Health health = health(converted(POWER, factor, 0));
    assertThat(health.condition()).isEqualTo("drift");
    assertThat(health.residual()).isCloseTo(6, within(0.2));
    assertThat(health.unit()).isEqualTo("°C");
  }

  @Test
  void keepsItsFitWhenKilowattsBecomeWatts() {
    assertThat(health((row, i) -> row[POWER] *= i > 35 * DAY ? 1000 : 1).residual())
        .isCloseTo(6, within(0.2));
  }

  @Test
  void doesNotTakeACodeForNoValueAsWatts() {
    TurbineMonitor monitor = run(1, (row, i) -> row[POWER] = i / DAY == 3 ? 65_535 : row[POWER]);
    assertThat(monitor.caveats()).isEmpty();
    assertThat(monitor.quality()).containsEntry("impossible", (long) DAY);
  }

  static Stream<Arguments> blindingFaults() {
    return Stream.of(
        Arguments.of(from(35, POWER, 1700), "p", "since 6 February 2024, as it is frozen at 1700"),
        Arguments.of(from(5, POWER, 1700), "p", "frozen"),
        Arguments.of(from(35, POWER, 0), "p", "frozen at 0"),
        Arguments.of(from(0, POWER, Double.NaN), "p", "never sent"),
        Arguments.of(from(35, SPEED, 11), "s", "frozen"),
        Arguments.of(from(35, AMBIENT, 9), "a", "frozen at 9 °C"),
        Arguments.of(from(35, BEARING, Double.NaN), "bearing", "missing"),
        Arguments.of(converted(BEARING, 1, 273.15), "bearing", "kelvin"),
        Arguments.of(from(0, POWER, 0), null, "has shown none"),
        Arguments.of(converted(POWER, -1, 400), null, "sign"));
  }

  @ParameterizedTest
  @MethodSource("blindingFaults")
  void isUnknownDespiteItsLimitAndSaysWhy(
      ObjIntConsumer<double[]> spoil, String lost, String reason) {
    Health health = health(spoil);
    assertThat(health.condition()).isEqualTo("unknown");
    assertThat(health.reason()).contains(reason);
    assertThat(Stream.ofNullable(health.loss()).flatMap(loss -> loss.signals().stream()))
        .containsExactlyElementsOf(Stream.ofNullable(lost).toList());
  }

  @Test
  void losesNoSignalInACalm() {
    Health health =
        health(
            (row, i) -> {
              from(35, POWER, 0).accept(row, i);
              from(35, SPEED, 0).accept(row, i);
            });
    assertThat(health.condition()).isEqualTo("unknown");
    assertThat(health.reason()).contains("since 4 February 2024", "not been producing");
    assertThat(health.loss()).isNull();
  }

  @Test
  void judgesWeeksOfCurtailment() {
    TurbineMonitor monitor =
        run(
            1,
            (row, i) -> {
              if (i >= 35 * DAY) {
                row[POWER] = 900;
                row[SPEED] = 11 + 0.1 * (i % 3);
                row[BEARING] = 29 + row[AMBIENT] + (i >= 40 * DAY ? 6 : 0);
              }
            });
    assertThat(monitor.health("B", at(END)).condition()).isEqualTo("drift");
    assertThat(monitor.quality()).containsEntry("frozen", 0L);
  }

  @Test
  void judgesATurbineOfFixedSpeed() {
    assertThat(health(from(0, SPEED, 15)).condition()).isEqualTo("drift");
  }

  @Test
  void cautionsOfNoAmbientAndOfFahrenheit() {
    assertThat(health(from(0, AMBIENT, Double.NaN)).reason()).contains("seasons");
    assertThat(health(converted(AMBIENT, 1.8, 42)).reason()).contains("°F");
  }

  @ParameterizedTest
  @CsvSource({"3, drift,", "6, drift,", "12, unknown, 12 h", "24, unknown, 24 h"})
  void followsLongIntervalsOrNamesThem(int hours, String condition, String reason) {
    Health health = run(6 * hours, (row, i) -> {}).health("B", at(END));
    assertThat(health.condition()).isEqualTo(condition);
    assertThat(String.valueOf(health.reason())).contains(String.valueOf(reason));
    assertThat(health.loss()).isNull();
  }

  @Test
  void reportsALostSignalBesideAnotherInAlert() {
    List<WatchedSignal> watches =
        List.of(RULES.watches().get(0), new WatchedSignal("B", "housing", 75.0, false, List.of()));
    TurbineMonitor monitor = watching(watches);
    double[][] rows = turbine(50, MadeUpTurbine::heatsUp);
    Arrays.stream(rows).skip(DAY).forEach(row -> row[HOUSING] = Double.NaN);
    Health health = feed(monitor, rows, 0, END).health("B", at(END));
    assertThat(health.condition()).isEqualTo("drift");
    assertThat(health.loss()).isEqualTo(new SignalLoss(List.of("housing"), at(DAY - 1)));
  }

  @Test
  void countsNeitherALongGapNorTimeWithoutAModelAsMonitored() {
    double[][] rows = turbine(60, (row, i) -> {});
    TurbineMonitor monitor =
        feed(new TurbineMonitor(RULES, null, null, alert -> {}), rows, 0, 35 * DAY);
    feed(monitor, rows, 37 * DAY, 40 * DAY);
    feed(monitor, rows, 55 * DAY, 60 * DAY);
    assertThat(monitor.monitoredDays()).isCloseTo(15, within(0.02));
    assertThat(run(1, from(0, POWER, 0)).monitored()).isNull();
    assertThat(run(1, from(35, AMBIENT, Double.NaN)).monitoredDays()).isCloseTo(5, within(0.02));
  }
}
