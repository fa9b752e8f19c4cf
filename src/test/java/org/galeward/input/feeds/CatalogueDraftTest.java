package org.galeward.input.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.galeward.Shared;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.Period;
import org.galeward.scada.events.TurbineLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueDraftTest {
  private static EventRules draft(Source log) {
    return CatalogueFile.parse(
            "draft", CatalogueDraft.of(List.of(log), TimeOptions.NONE, warning -> {}))
        .events();
  }

  private static List<Event> events(Source log, EventRules rules) {
    return EventFiles.read(List.of(log), rules.layouts(), TimeOptions.NONE, warning -> {}, false);
  }

  @ParameterizedTest
  @CsvSource({
    "edp/htw-failures-2016.csv,Turbine_ID,Timestamp,,Remarks,GENERATOR",
    "edp/wind-farm-1-logs-testing.csv,UnitTitle,TimeDetected,TimeReset,Remark,EMERGENCY_CIRCUIT_OPEN",
    "wtphm/event_data.csv,turbine_num,time_on,time_off,description,FAULT_PT",
    "kelmarsh/status-excerpt.csv,,Timestamp start,Timestamp end,Message,"
  })
  void draftsRealLogs(
      String name, String turbine, String start, String end, String message, String mode) {
    Source log = Source.of(Shared.file("data/" + name));
    EventRules rules = draft(log);
    assertThat(rules.layouts().get(0))
        .extracting(
            EventLayout::turbine, EventLayout::start, EventLayout::end, EventLayout::message)
        .containsExactly(turbine, start, end, message);
    List<Event> events = events(log, rules);
    assertThat(rules.modes())
        .anyMatch(m -> mode == null || m.id().equals(mode))
        .allMatch(m -> events.stream().anyMatch(m.stops()::matches));
    TurbineLog scored = new TurbineLog(rules, new Period(null, null));
    events.stream()
        .filter(e -> e.turbine().equals(events.get(0).turbine()))
        .forEach(scored::accept);
    assertThat(rules.modes()).anyMatch(m -> scored.tally().mode(m.id()).stoppages() > 0);
  }

  @Test
  void keepsMessagesAsTextAndRanksThemByDowntime() {
    List<String> messages =
        List.of(
            "Oil 12.5 bar",
            "a.*(b [x-中 \\x{41}",
            "it's: #no\nmodes: *x \"q\"",
            "\u1c80 \u2028 😀\u0007!",
            "w{9} ".repeat(400) + "z");
    StringBuilder text = new StringBuilder("Where: #,Raised,Cleared,What\n");
    for (int i = 0; i < messages.size(); i++) {
      text.append(
          "T1,2017-01-0%d 00:00,2017-01-0%d 0%d:00,\"%s\"\n"
              .formatted(i + 1, i + 1, 9 - i, messages.get(i).replace("\"", "\"\"")));
    }
    Source log = EventFilesTest.file(text + "T2,2017-02-01 00:00,2017-02-01 00:01,Oil  -3 bar\n");
    EventRules rules = draft(log);
    List<Event> events = events(log, rules);
    assertThat(rules.layouts().get(0).turbine()).isEqualTo("Where: #");
    assertThat(rules.modes()).hasSize(messages.size());
    for (int i = 0; i < messages.size(); i++) {
      assertThat(events.stream().filter(rules.modes().get(i).stops()::matches).map(Event::message))
          .startsWith(messages.get(i))
          .hasSize(i == 0 ? 2 : 1);
    }
  }

  @Test
  void namesAModeWithoutTheReadingsInItsMessages() {
    String log =
        """
        turbine,start,end,message
        T1,2024-01-01 10:00,2024-01-01 11:00,Bearing 2 at 95.5°C
        T1,2024-01-02 10:00,2024-01-02 11:00,Bearing 2 at -40°C
        T1,2024-01-03 10:00,2024-01-03 11:00,Fuse F60 blown
        """;
    assertThat(draft(EventFilesTest.file(log)).modes())
        .extracting(mode -> mode.id() + ": " + mode.name())
        .containsExactly("BEARING_2_AT_C: Bearing 2 at …°C", "FUSE_F60_BLOWN: Fuse F60 blown");
  }

  @Test
  void classesStatusesAndListsWhatItLeftOut() {
    String log =
"""
WTG;Alarm time;Reset time;Alarm no;Type;Wind
W1;2024-01-01 10:00;2024-01-01 11:00;1;Fault;3
W1;2024-01-02 10:00;2024-01-02 11:00;2;No fault;4
W1;2024-01-03 10:00;2024-01-03 11:00;3;Emergency;5
W1;2024-01-04 10:00;2024-01-04 11:00;4;Maintenance;6
""";
    assertThat(CatalogueDraft.of(List.of(EventFilesTest.file(log)), TimeOptions.NONE, w -> {}))
        .contains(
            "code: 'Alarm no'",
            "stop: {statuses: ['emergency', 'fault', 'maintenance']}",
            "left out: 'No fault'",
            "not used: 'Wind'");
  }

  @Test
  void refusesATableWithoutTimes() {
    assertThatThrownBy(() -> draft(EventFilesTest.file("a,b\n1,2\n")))
        .hasMessageContaining("no column holds the times");
  }
}
