package org.galeward.scada.events;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.Shared;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.EventFiles;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.LogTally.Count;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealLogsTest {
  private static EventRules rules(String name) {
    return CatalogueFile.shipped(name).orElseThrow().events();
  }

  private static Map<String, LogTally> tallies(EventRules rules, Period period, String... files) {
    List<Source> sources = Stream.of(files).map(f -> Source.of(Shared.file("data/" + f))).toList();
    Map<String, LogTally> tallies = new TreeMap<>();
    EventFiles.read(sources, rules.layouts(), TimeOptions.NONE, problem -> {}, false).stream()
        .sorted(Event.ORDER)
        .collect(groupingBy(Event::turbine))
        .forEach((turbine, log) -> tallies.put(turbine, TurbineLogTest.tally(rules, period, log)));
    return tallies;
  }

  @Test
  void wtphmsFloodsBecomeAFewStoppages() {
    LogTally tally = tallies(rules("wtphm"), Period.ALL, "wtphm/event_data.csv").get("21");
    assertThat(tally.mode("fault_pt").stoppages()).isEqualTo(16);
    assertThat(tally.mode("fault_pt").downtimeHours()).isCloseTo(24.0, within(0.05));
    assertThat(tally.mode("fault_fc").stoppages()).isEqualTo(12);
    assertThat(tally.mode("fault_fc").downtimeHours()).isCloseTo(320.6, within(0.05));
    assertThat(tally.unmatched()).isEmpty();
  }

  @Test
  void kelmarshHasThreeForcedStoppages() {
    LogTally tally =
        tallies(rules("greenbyte"), Period.ALL, "kelmarsh/status-excerpt.csv").get("Kelmarsh 1");
    assertThat(tally.count(Count.FAULTS)).isEqualTo(3);
    assertThat(tally.mode("OVERSPEED").downtimeHours()).isCloseTo(2.23 + 13.67, within(0.01));
    assertThat(tally.mode("SENSOR").downtimeHours()).isCloseTo(11.99, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"T06, 5, 5.421", "T01, 0, 4.308"})
  void edpsLogbookGivesTheGeneratorsOccurrence(String turbine, long stoppages, double occurrence) {
    EventRules rules = rules("edp");
    Period period =
        new Period(Instant.parse("2016-01-01T00:00:00Z"), Instant.parse("2018-01-01T00:00:00Z"));
    Map<String, LogTally> tallies =
        tallies(rules, period, "edp/htw-failures-2016.csv", "edp/htw-failures-2017.csv");
    FleetTotals fleet = FleetTotals.of(rules, period, tallies);
    FailureMode generator =
        EventScores.of(
                rules,
                fleet,
                turbine,
                tallies.get(turbine),
                period.to(),
                TurbineFaults.NONE,
                id -> Health.UNWATCHED)
            .get(1);
    assertThat(generator.id()).isEqualTo("GENERATOR");
    assertThat(generator.evidence().stoppages()).isEqualTo(stoppages);
    assertThat(generator.evidence().fleetStoppages()).isEqualTo(7);
    assertThat(generator.scores().occurrence()).isCloseTo(occurrence, within(0.0005));
  }

  @Test
  void edpsTripsDoNotCountAsBrokenGenerators() {
    EventRules rules = rules("edp");
    Map<String, LogTally> tallies = tallies(rules, Period.ALL, "edp/wind-farm-1-logs-testing.csv");
    FleetTotals fleet = FleetTotals.of(rules, Period.ALL, tallies);
    assertThat(fleet.mode("GENERATOR")).isEqualTo(ModeTally.WARNING);
    assertThat(fleet.mode("HYDRAULIC_GROUP").warningsSeen()).isTrue();
    assertThat(tallies.get("T09").unmatched())
        .anyMatch(row -> row.message().startsWith("Slip:") && row.downtimeHours() > 11);
  }
}
