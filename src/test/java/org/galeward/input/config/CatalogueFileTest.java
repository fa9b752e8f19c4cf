package org.galeward.input.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.scada.Catalogue;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventMethod;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.events.ModeTally;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.TurbineLog;
import org.galeward.scada.events.Unmatched;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueFileTest {
  private static Event event(long minute, String code, String status, String message) {
    Instant start = Instant.EPOCH.plusSeconds(60 * minute);
    return new Event("T", start, start.plusSeconds(60), code, "", status, message, false);
  }

  @Test
  void everyShippedCatalogueKnowsItsModesByTheirIds() {
    for (String name : CatalogueFile.SHIPPED) {
      Catalogue catalogue = CatalogueFile.shipped(name).orElseThrow();
      assertThat(catalogue.name()).isEqualTo(name);
      for (ModeEntry mode : catalogue.events().modes()) {
        TurbineLog log = new TurbineLog(catalogue.events(), Period.ALL);
        log.accept(event(0, mode.id(), "warning", ""));
        log.accept(event(60, mode.id(), "", ""));
        log.accept(event(120, mode.id(), "planned", ""));
        assertThat(log.tally().modes())
            .isEqualTo(Map.of(mode.id(), new ModeTally(1, 0, 1, 60_000, 1, true)));
      }
    }
    assertThat(CatalogueFile.shipped("acme")).isEmpty();
  }

  @Test
  void theDefaultHasThePublishedModes() throws IOException {
    List<String> published = Files.readAllLines(Path.of("examples/offshore-farm.csv"));
    assertThat(CatalogueFile.shipped("default").orElseThrow().events().modes())
        .map(
            m ->
                String.join(
                    ",",
                    m.id(),
                    m.assembly(),
                    m.name(),
                    "" + m.severity().intValue(),
                    "" + m.detection().intValue()))
        .isEqualTo(
            published.stream().skip(1).map(row -> row.replaceAll(",\\d+(,\\d+)$", "$1")).toList());
  }

  @Test
  void theManualsExampleWorks() throws IOException {
    String manual = Files.readString(Path.of("docs/reference/catalogue-file.md"));
    int start = manual.indexOf("name: acme");
    EventRules rules =
        CatalogueFile.parse("acme", manual.substring(start, manual.indexOf("```", start))).events();
    TurbineLog log = new TurbineLog(rules, Period.ALL);
    log.accept(event(0, "405", "Info", ""));
    log.accept(event(60, "7", "TRIP", "Low Gear Oil level"));
    log.accept(event(74, "410", "Trip", ""));
    log.accept(event(200, "410", "Trip", "Gear oil sensor"));
    log.accept(event(300, "410", "Trip", "Storm"));
    assertThat(log.tally().mode("GEAR_OIL")).isEqualTo(new ModeTally(1, 0, 1, 900_000, 1, true));
    assertThat(log.tally().unmatched()).map(Unmatched::message).containsExactly("Gear oil sensor");
  }

  @Test
  void everyConstantCanBeChanged() {
    String yaml =
        """
        modes: [{id: A}]
        method: {merge_minutes: 1, warning_min_minutes: 2, warning_max_days: 3, prior_stoppages: 4,
          min_observed_days: 5, min_turbine_days: 6, occurrence_days: [10, 9, 8, 7, 6, 5, 4, 3, 2, 1],
          severity_hours: [1/2, 2, 3, 4, 5], default_severity: 7, default_occurrence: 8,
          default_detection: 9, limit_occurrence: 10, drift_occurrence: 6}
        """;
    List<Double> days = List.of(10.0, 9.0, 8.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0);
    List<Double> hours = List.of(0.5, 2.0, 3.0, 4.0, 5.0);
    assertThat(CatalogueFile.parse("c", yaml).events().method())
        .isEqualTo(
            new EventMethod(1, 2, 3, 4, 5, 6, days, hours, new Scores(7, 8, 9), 10, 6, 30, 60, 14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ~  - {id: a}~                                           | given twice
          ~  - {id: B, severty: 3}~                               | Did you mean
          ~  - {id: B, severity: 11}~                             | from 1 to 10
          ~  - {name: B}~                                         | has no id
          stop: {messages: ['(oil']}                              | missing closing )
          stop: {messages: ['((a{999}){999}){999}']}              | too large
          stop: {messages: ['[a-\uffee]']}                        | within one alphabet
          logs: [{turbine: Unit}]                                 | has no start
          fleet: [{turbine: T, from: March}]                      | must be a date
          fleet: [{turbine: T, from: 2020-01-02, to: 2020-01-01}] | is empty
          method: {severity_hours: [5, 4, 3, 2, 1]}               | 5 rising numbers
          """)
  void namesAFaultWithItsLine(String line, String cause) {
    assertThatThrownBy(() -> CatalogueFile.parse("c.yaml", "modes:\n  - id: A\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("c.yaml, line 3: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aPatternThatWouldBacktrackFinishes() {
    EventRules rules =
        CatalogueFile.parse("c", "modes: [{id: A}]\nstop: {messages: '(a+)+$'}").events();
    assertThat(rules.kinds().stop().matches(event(0, "", "", "a".repeat(5_000) + "!"))).isFalse();
  }
}
