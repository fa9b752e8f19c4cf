package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.scada.signals.MadeUpTurbine.BEARING;
import static org.galeward.scada.signals.MadeUpTurbine.DAY;
import static org.galeward.scada.signals.MadeUpTurbine.HOUSING;
import static org.galeward.scada.signals.MadeUpTurbine.POWER;
import static org.galeward.scada.signals.MadeUpTurbine.RULES;
import static org.galeward.scada.signals.MadeUpTurbine.SPEED;
import static org.galeward.scada.signals.MadeUpTurbine.at;
import static org.galeward.scada.signals.MadeUpTurbine.feed;
import static org.galeward.scada.signals.MadeUpTurbine.state;
import static org.galeward.scada.signals.MadeUpTurbine.turbine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.Health;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  private static final double[][] HOT_FROM_DAY_40 =
      turbine(100, (row, i) -> row[BEARING] += i >= 40 * DAY ? 6 : 0);
  private final List<AlertEpisode> ended = new ArrayList<>();
  private final TurbineMonitor monitor = new TurbineMonitor(RULES, null, null, ended::add);

  private static Health runTo(TurbineMonitor monitor, int fromDay, int toDay) {
    return feed(monitor, HOT_FROM_DAY_40, fromDay * DAY, toDay * DAY).health("B", at(toDay * DAY));
  }

  @Test
  void endsAnAlertWhichReturnsIfThePartIsStillHot() {
    monitor.repair("B", at(50 * DAY), false);
    assertThat(runTo(monitor, 0, 52).condition()).isEqualTo("normal");
    assertThat(ended).extracting(AlertEpisode::end).containsExactly(at(50 * DAY));
    assertThat(runTo(monitor, 52, 60).since()).isBetween(at(53 * DAY), at(55 * DAY));
  }

  @Test
  void countsARepairAfterTheLastSampleWithoutChangingTheState() throws IOException {
    assertThat(runTo(monitor, 0, 50).condition()).isEqualTo("drift");
    monitor.repair("B", at(51 * DAY), false);
    byte[] before = state(monitor);
    assertThat(monitor.health("B", at(50 * DAY)).condition()).isEqualTo("normal");
    assertThat(state(monitor)).isEqualTo(before);
    assertThat(monitor.last()).isEqualTo(at(50 * DAY - 1));
    assertThat(ended).isEmpty();
  }

  @Test
  void endsALimitAlertOfItsOwnModeOnly() {
    feed(monitor, turbine(1, (row, i) -> row[HOUSING] += 30), 0, DAY);
    monitor.repair("B", at(DAY), false);
    assertThat(monitor.health("G", at(DAY)).condition()).isEqualTo("limit");
    monitor.repair("G", at(DAY), false);
    assertThat(monitor.health("G", at(DAY)).condition()).isEqualTo("normal");
  }

  @ParameterizedTest
  @CsvSource({"39, false, DRIFT", "39, true, DRIFT", "48, false, NONE", "48, true, NONE"})
  void endsOnlyAnOlderAlertWhenLateAndActsOnce(int day, boolean replaced, Health.Alert left)
      throws IOException {
    runTo(monitor, 0, 50);
    monitor.repair("B", at(day * DAY), replaced);
    assertThat(runTo(monitor, 50, 52).alert()).isEqualTo(left);
    byte[] once = state(monitor);
    monitor.repair("B", at(day * DAY), replaced);
    assertThat(state(monitor)).isEqualTo(once);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first days", "date", "saved model"})
  void learnsTheNormalOfANewPart(String training) {
    runTo(monitor, 0, 30);
    TurbineMonitor renewed =
        new TurbineMonitor(
            RULES,
            training.equals("date") ? at(30 * DAY) : null,
            training.equals("saved model") ? monitor.model() : null,
            ended::add);
    renewed.repair("B", at(50 * DAY), true);
    Health learning = runTo(renewed, 0, 60);
    assertThat(learning.condition()).isEqualTo("unknown");
    assertThat(learning.loss()).isNull();
    assertThat(learning.reason()).contains("20 February 2024", "again from 21 March 2024");
    assertThat(runTo(renewed, 60, 100).condition()).isEqualTo("normal");
    assertThat(ended).hasSize(1);
  }

  @Test
  void trainsPastTheGivenDateIfAReplacementLeavesTooLittle() {
    TurbineMonitor dated = new TurbineMonitor(RULES, at(45 * DAY), null, ended::add);
    dated.repair("B", at(40 * DAY), true);
    assertThat(runTo(dated, 0, 50).reason()).contains("under 14 days");
    assertThat(runTo(dated, 50, 70).condition()).isEqualTo("normal");
    assertThat(ended).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"40, normal", "50, drift"})
  void retrainsASharedSignalUnlessTheOtherModeIsInAlert(int day, String otherMode) {
    List<WatchedSignal> watches = new ArrayList<>(RULES.watches());
    watches.add(new WatchedSignal("C", "bearing", null, true, List.of()));
    TurbineMonitor shared =
        new TurbineMonitor(
            new SignalRules("turbine", "time", "p", "s", "a", watches, RULES.settings()),
            null,
            null,
            ended::add);
    shared.repair("B", at(day * DAY), true);
    assertThat(runTo(shared, 0, 100).condition()).isEqualTo("normal");
    assertThat(shared.health("C", at(100 * DAY)).condition()).isEqualTo(otherMode);
  }

  @ParameterizedTest
  @CsvSource({"99, true", "100, false"})
  void seesProductionOnlyInASampleWhollyAfterTheTime(int sample, boolean produced) {
    feed(monitor, turbine(1, (row, i) -> row[POWER] = i > 100 ? 0 : row[POWER]), 0, DAY);
    assertThat(monitor.producedAfter(at(sample))).isEqualTo(produced);
  }

  @Test
  void seesNoProductionInPowerThatFrozeAtAStop() {
    double[][] rows =
        turbine(
            1,
            (row, i) -> {
              row[POWER] = i >= 100 ? 900 : row[POWER];
              row[SPEED] = i > 101 ? 0.1 * (i % 3) : row[SPEED];
            });
    assertThat(feed(monitor, rows, 0, DAY).producedAfter(at(102))).isFalse();
  }
}
