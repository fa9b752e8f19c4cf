package org.galeward.input.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.galeward.Shared;
import org.galeward.fmea.Problem;
import org.galeward.input.feeds.time.DateOrder;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventFilesTest {
  static final TimeOptions BERLIN = new TimeOptions(ZoneId.of("Europe/Berlin"), null);
  private static final List<EventLayout> LAYOUTS =
      List.of(
          new EventLayout(
              "Turbine_ID",
              "Timestamp",
              null,
              null,
              null,
              "Component",
              null,
              "Remarks",
              null,
              true),
          new EventLayout(
              "UnitTitle",
              "TimeDetected",
              "TimeReset",
              null,
              null,
              null,
              null,
              "Remark",
              null,
              false),
          new EventLayout(
              "turbine_num",
              "time_on",
              "time_off",
              "duration",
              "code",
              "stop_cat",
              null,
              "description",
              null,
              false),
          new EventLayout(
              null,
              "Timestamp start",
              "Timestamp end",
              "Duration",
              "Code",
              "IEC category",
              "Status",
              "Message",
              null,
              false));

  private final List<Problem> warnings = new ArrayList<>();

  static Source file(String text) {
    return Source.of("logs/A7.csv", text.getBytes(UTF_8));
  }

  private List<Event> read(String text, TimeOptions reading) {
    return EventFiles.read(List.of(file(text)), LAYOUTS, reading, warnings::add, false);
  }

  @ParameterizedTest
  @CsvSource({
    "edp/htw-failures-2016.csv,16,T11,0", "edp/wind-farm-1-logs-testing.csv,62604,T06,2",
    "wtphm/event_data.csv,5604,22,1", "kelmarsh/status-excerpt.csv,110,Kelmarsh 1,0"
  })
  void readsRealLogsAsTheyAre(String name, int rows, String turbine, int warned) {
    List<Event> events =
        EventFiles.read(
            List.of(Source.of(Shared.file("data/" + name))),
            LAYOUTS,
            TimeOptions.NONE,
            warnings::add,
            false);
    assertThat(events)
        .hasSize(rows)
        .isSortedAccordingTo(Event.ORDER)
        .anyMatch(e -> e.turbine().equals(turbine));
    assertThat(warnings).hasSize(warned);
  }

  @Test
  void listsEveryBadRowOrCountsThem() {
    String log =
        """
        turbine,start,end,code
        A,soon,,1
        A,2017-01-02 10:00,2017-01-02 09:59,1
        A,2017-01-02 10:00,NaT,1,2
        ,2017-01-02 10:00,,1
        A,2017-03-26 02:30,,1
        A,2017-01-02 10:00,NaT,1
        """;
    assertThatThrownBy(() -> read(log, BERLIN))
        .hasMessageContainingAll(
            "line 2: \"start\" is \"soon\"",
            "line 3: \"end\"",
            "line 4: the row has 5",
            "line 5: the turbine",
            "line 6");
    assertThat(EventFiles.read(List.of(file(log)), LAYOUTS, BERLIN, warnings::add, true))
        .hasSize(1);
    assertThat(warnings).last().asString().isEqualTo("Skipped 5 invalid rows.");
  }

  @Test
  void namesTheHeadingNearestToAMissingColumn() {
    assertThatThrownBy(() -> read("UnitTitle,TimeDetected,TimeReset,Remarq\n", BERLIN))
        .hasMessageContaining("no column \"Remark\"; the nearest heading is \"Remarq\"");
    assertThat(read("turbine,start,code\n", BERLIN)).isEmpty();
  }

  @Test
  void settlesTheOrderOfDatesByTheWholeFile() {
    String log = "turbine,start,code\nA,01/02/2017,1\n";
    assertThat(read(log + "A,01/13/2017,1\n", TimeOptions.NONE).get(0).start())
        .isEqualTo("2017-01-02T00:00:00Z");
    assertThat(warnings).singleElement().asString().contains("UTC is assumed");
    assertThatThrownBy(() -> read(log, BERLIN))
        .hasMessageContaining("the setting dates as day-first");
    assertThatThrownBy(() -> read(log + "A,01/13/2017,1\nA,13/01/2017,1\n", BERLIN))
        .hasMessageContaining("one way round");
  }

  @Test
  void prefersTheFilesZoneToTheOption() {
    assertThat(read("# Turbine: K 1\n# Time zone: UTC+2\nstart,code\n2017-01-01 12:00,1\n", BERLIN))
        .containsExactly(
            new Event("K 1", Instant.parse("2017-01-01T10:00:00Z"), null, "1", "", "", "", false));
    assertThat(read("Start (UTC),code,logbook\n2017-01-01 12:00,1,TRUE\n", BERLIN))
        .containsExactly(
            new Event("A7", Instant.parse("2017-01-01T12:00:00Z"), null, "1", "", "", "", true));
  }

  @ParameterizedTest
  @CsvSource({
    "2017-10-29 02:50,2017-10-29 02:10,,2017-10-29T00:50:00Z,20",
    "2017-10-29 02:30,2017-10-29 03:30,01:00:00,2017-10-29T01:30:00Z,60",
    "2017-10-29 02:30,2017-10-29 03:30,02:00:00,2017-10-29T00:30:00Z,120",
    "2017-03-26 01:50,2017-03-26 03:10,,2017-03-26T00:50:00Z,20",
    "2017-07-01T10:00:00+00:00,2017-07-01 10:05:00,,2017-07-01T10:00:00Z,5",
    "2017-07-01 10:00,-,25:00:00,2017-07-01T08:00:00Z,1500"
  })
  void settlesASpanFromItsOwnRow(
      String start, String end, String duration, Instant from, int minutes) {
    Event event =
        read(
                "turbine,start,end,duration,code\nA,%s,%s,%s,1\n"
                    .formatted(start, end, duration == null ? "" : duration),
                BERLIN)
            .get(0);
    assertThat(event.start()).isEqualTo(from);
    assertThat(Duration.between(from, event.end())).hasMinutes(minutes);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "End time,2024-01-01 15:00,18000",
    "Duration (mm:ss),05:30,330",
    "Duration (hh:mm),05:30,19800",
    "Downtime (h),2,7200"
  })
  void readsObviousHeadings(String heading, String value, long seconds) {
    Event event =
        read("turbine,start,code," + heading + "\nA,2024-01-01 10:00,1," + value, BERLIN).get(0);
    assertThat(Duration.between(event.start(), event.end())).hasSeconds(seconds);
  }

  @Test
  void namesUnusedColumnsWhereNothingGivesDowntime() {
    read("turbine,start,code,Bis\nA,2024-01-01 10:00,1,2024-01-01 11:00\n", BERLIN);
    assertThat(warnings).singleElement().asString().contains("Not used: \"Bis\"");
  }

  @Test
  void refusesDoubtfulCommasAndYears() {
    assertThatThrownBy(
            () -> read("turbine,start,code,duration (min)\nA,2024-01-01,1,\"1,440\"\n", BERLIN))
        .hasMessageContaining("thousands");
    String log = "turbine,start,code\nA,24/05/13 10:00,1\n";
    assertThatThrownBy(() -> read(log, BERLIN))
        .hasMessageContainingAll("line 2", "the setting dates");
    assertThat(read(log, new TimeOptions(null, DateOrder.DAY_FIRST)).get(0).start())
        .isEqualTo("2013-05-24T10:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({"1970-01-01 00:00", "2099-12-31", "31.12.9999 23:59", "12/30/1899", "01-Jan-1900"})
  void takesAPlaceholderForNoDate(String date) {
    String head = "turbine,code,start,end\nA,1,";
    assertThat(read(head + "2024-01-01," + date, BERLIN).get(0).end()).isNull();
    assertThat(warnings).singleElement().asString().contains("placeholder");
    assertThatThrownBy(() -> read(head + date + ",2024-01-01", BERLIN))
        .hasMessageContainingAll("line 2", "placeholder");
  }

  @Test
  void keepsAnEventWhoseTwoClocksDisagreeALittle() {
    assertThat(
            read(
                "[{\"turbine\":\"A\",\"start\":\"2017-01-01T10:00:00Z\",\"end\":\"2017-01-01 09:50\",\"code\":1}]",
                TimeOptions.NONE))
        .singleElement()
        .extracting(Event::end)
        .isNull();
    assertThat(warnings).singleElement().asString().contains("line 1", "before the start");
  }
}
