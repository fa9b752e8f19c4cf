package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Health;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestTest {
  private static Instant day(int day) {
    return Instant.ofEpochSecond(86_400L * day);
  }

  private static AlertEpisode alert(String mode, int from, int to) {
    return new AlertEpisode(mode, "x", Health.Alert.DRIFT, day(from), to < 0 ? null : day(to), 1);
  }

  private static Backtest judge(List<Backtest.Failure> failures, AlertEpisode... episodes) {
    return Backtest.of(
        SignalRules.NONE,
        Map.of("T", List.of(episodes)),
        Map.of("T", new Backtest.Span(day(10), day(1471))),
        failures);
  }

  @Test
  void mergesAlertsOfOneModeUnderEightDaysApart() {
    Backtest test =
        judge(
            List.of(),
            alert("A", 45, 46),
            alert("A", 20, 30),
            alert("A", 22, 23),
            alert("A", 37, 37),
            alert("B", 21, -1),
            alert("A", 1, 2));
    assertThat(test.alerts())
        .extracting(Backtest.Alert::end)
        .containsExactly(day(37), null, day(46));
    assertThat(test.falsePerTurbineYear()).isEqualTo(0.75);
  }

  @ParameterizedTest
  @CsvSource({
    "A, 180, 185, 20",
    "A, 100, 140, 60",
    "A, 100, 139, NaN",
    "A, 100, -1, 60",
    "A, 200, 210, NaN",
    "B, 180, 185, NaN"
  })
  void warnsOnlyInTheSixtyDaysBefore(String mode, int from, int to, double lead) {
    Backtest test = judge(List.of(new Backtest.Failure("T", "A", day(200))), alert(mode, from, to));
    assertThat(test.outcomes()).extracting(Backtest.Outcome::leadDays).containsExactly(lead);
    assertThat(test.falseAlerts()).isEqualTo(Double.isNaN(lead) ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"102, 1", "160, 1", "161, 0", "401, 0"})
  void countsAFailureInAPauseIfItCouldHaveBeenWarnedOf(int failed, int counted) {
    Backtest test =
        Backtest.ofSpans(
            SignalRules.NONE,
            Map.of(),
            Map.of(
                "T",
                List.of(
                    new Backtest.Span(day(0), day(100)), new Backtest.Span(day(300), day(400)))),
            List.of(new Backtest.Failure("T", "A", day(failed))));
    assertThat(test.failures()).isEqualTo(counted);
    assertThat(test.turbineYears()).isEqualTo(200 / 365.25);
  }

  @Test
  void countsEachMonitoredFailureOnce() {
    Backtest.Failure inside = new Backtest.Failure("T", "A", day(50));
    assertThat(
            judge(
                    List.of(
                        inside,
                        inside,
                        new Backtest.Failure("U", "A", day(50)),
                        new Backtest.Failure("T", "A", day(9))))
                .failures())
        .isEqualTo(1);
  }
}
