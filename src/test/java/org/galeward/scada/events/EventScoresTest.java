package org.galeward.scada.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.scada.events.TurbineLogTest.RULES;
import static org.galeward.scada.events.TurbineLogTest.ZERO;
import static org.galeward.scada.events.TurbineLogTest.entry;
import static org.galeward.scada.events.TurbineLogTest.event;
import static org.galeward.scada.events.TurbineLogTest.minute;
import static org.galeward.scada.events.TurbineLogTest.rules;
import static org.galeward.scada.events.TurbineLogTest.stop;
import static org.galeward.scada.events.TurbineLogTest.tally;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Evidence.Basis;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.Scores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventScoresTest {
  private static final Period HUNDRED_DAYS = new Period(ZERO, minute(100 * 1440));

  private static FailureMode score(EventRules rules, LogTally tally, Health health) {
    FleetTotals fleet = FleetTotals.of(rules, HUNDRED_DAYS, Map.of("T", tally));
    return EventScores.of(
            rules, fleet, "T", tally, HUNDRED_DAYS.to(), TurbineFaults.NONE, id -> health)
        .get(0);
  }

  private static List<Basis> bases(FailureMode mode) {
    return Factor.ALL.stream().map(mode.evidence()::basis).toList();
  }

  @Test
  void aModeWithoutEvidenceGetsTheDefaults() {
    FailureMode mode = score(RULES, LogTally.EMPTY, Health.UNWATCHED);
    assertThat(mode.scores()).isEqualTo(new Scores(5.5, 3, 5.5));
    assertThat(bases(mode)).containsOnly(Basis.DEFAULT);
  }

  @Test
  void theCatalogueGivesScoresAndThePrior() {
    // Once in 300 days, and 100 quiet ones, is once in 400.
    EventRules rules =
        rules("modes: [{id: A, severity: 10, detection: 2, prior_per_year: 1.2175}]");
    FailureMode mode = score(rules, LogTally.EMPTY, Health.UNWATCHED);
    assertThat(mode.scores().severity()).isEqualTo(10);
    assertThat(mode.scores().detection()).isEqualTo(2);
    assertThat(mode.scores().occurrence()).isCloseTo(5, within(1e-9));
    assertThat(bases(mode)).containsOnly(Basis.CATALOGUE);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "10, 1", "60, 3", "480, 5", "1440, 6", "4320, 7", "43200, 9", "90000, 9"})
  void severityFollowsTheMeanOfKnownDowntimes(long minutes, double severity) {
    LogTally tally = tally(stop(0, minutes, "A"), entry(100_000, "A"), stop(110_000, -1, "A"));
    assertThat(score(RULES, tally, Health.UNWATCHED).scores().severity())
        .isCloseTo(severity, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1e9, 1", "15000, 3", "40, 6.5", "2, 10", "0.01, 10"})
  void occurrenceFollowsTheBands(double days, double occurrence) {
    assertThat(EventMethod.STANDARD.occurrence(1 / days)).isCloseTo(occurrence, within(1e-9));
  }

  @Test
  void detectionFollowsTheShareThatWasWarnedOf() {
    LogTally tally =
        tally(stop(0, 1, "A"), stop(50, 51, "A"), event(70, -1, "A", "warning"), stop(90, 91, "A"));
    FailureMode mode = score(RULES, tally, Health.UNWATCHED);
    assertThat(mode.scores().detection()).isCloseTo(6.4, within(1e-9));
    assertThat(bases(mode)).containsOnly(Basis.MEASURED);
  }

  @ParameterizedTest
  @CsvSource({"DRIFT, 7", "LIMIT, 9"})
  void anAlertRaisesOccurrenceEvenWhileDataIsMissing(Health.Alert alert, double floor) {
    Health health = new Health(alert, false, "bearing", 4, ZERO);
    FailureMode mode = score(RULES, LogTally.EMPTY, health);
    assertThat(mode.scores().occurrence()).isEqualTo(floor);
    assertThat(mode.evidence().occurrence()).isEqualTo(Basis.MEASURED);
    EventRules often = rules("modes: [{id: A, prior_per_year: 365}]");
    Event[] daily = new Event[100];
    Arrays.setAll(daily, day -> entry(1440L * day, "A"));
    assertThat(score(often, tally(daily), health).scores().occurrence()).isEqualTo(10);
  }

  @Test
  void theFleetIncludesListedTurbinesForTheirTimeInService() throws IOException {
    EventRules rules =
        rules(
            """
            modes: [{id: A}]
            fleet: [U, {turbine: V, from: 2024-01-31, to: 2024-02-10}, {turbine: W, to: 2024-01-01}]
            """);
    FleetTotals fleet = FleetTotals.of(rules, HUNDRED_DAYS, Map.of("T", tally(stop(0, 1, "A"))));
    assertThat(fleet.daysByTurbine()).isEqualTo(Map.of("T", 100.0, "U", 100.0, "V", 10.0));
    assertThat(fleet.turbineDays()).isEqualTo(210);
    assertThat(fleet.warnings()).isEmpty();
  }

  @Test
  void thePeriodIsTheSpanOfTheEventsAndTheSamples() {
    FleetTotals brief = FleetTotals.of(RULES, Period.ALL, Map.of("T", tally(stop(0, 1, "A"))));
    assertThat(brief.turbineDays()).isEqualTo(1);
    assertThat(brief.warnings()).singleElement().asString().contains("1.0 turbine-days");
    assertThat(
            FleetTotals.of(RULES, Period.ALL, Map.of("T", tally(stop(-1440, 1, "A"))), HUNDRED_DAYS)
                .days())
        .isEqualTo(101);
    assertThat(FleetTotals.of(RULES, Period.ALL, Map.of("T", LogTally.EMPTY), HUNDRED_DAYS).days())
        .isEqualTo(100);
  }
}
