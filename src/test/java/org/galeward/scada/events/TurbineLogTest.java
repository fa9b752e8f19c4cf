package org.galeward.scada.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.input.config.CatalogueFile;
import org.galeward.scada.events.LogTally.Count;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TurbineLogTest {
  static final Instant ZERO = Instant.parse("2024-01-01T00:00:00Z");
  static final EventRules RULES = rules("modes: [{id: A}, {id: B}]");

  static EventRules rules(String yaml) {
    return CatalogueFile.parse("made-up.yaml", yaml).events();
  }

  static Instant minute(long minutes) {
    return ZERO.plusSeconds(60 * minutes);
  }

  /** Makes an event from minutes, where an end of -1 is none. */
  static Event event(long start, long end, String code, String status) {
    return new Event("T", minute(start), end < 0 ? null : minute(end), code, "", status, "", false);
  }

  static Event stop(long start, long end, String code) {
    return event(start, end, code, "stop");
  }

  static Event entry(long start, String mode) {
    return new Event("T", minute(start), null, "", mode, "", "", true);
  }

  private static Event running(long start) {
    return event(start, -1, "", "running");
  }

  static LogTally tally(EventRules rules, Period period, List<Event> events) {
    TurbineLog log = new TurbineLog(rules, period);
    events.forEach(log::accept);
    return log.tally();
  }

  static LogTally tally(Event... events) {
    return tally(RULES, Period.ALL, List.of(events));
  }

  private static ModeTally timed(long stoppages, long minutes) {
    return new ModeTally(stoppages, 0, stoppages, minutes * 60_000, 0, false);
  }

  static byte[] saved(TurbineLog log) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    log.write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  static DataInput input(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  @Test
  void joinsStopsUpToTenMinutesApart() {
    assertThat(tally(stop(0, 5, "A"), stop(15, 20, "B"), stop(31, 40, "B")).modes())
        .isEqualTo(Map.of("A", timed(1, 20), "B", timed(1, 9)));
  }

  @Test
  void endsAStopWhenTheTurbineNextRuns() {
    assertThat(tally(stop(0, 9000, "A"), running(0), running(30), stop(60, 70, "A")).mode("A"))
        .isEqualTo(timed(2, 40));
  }

  @Test
  void anOpenStopHidesLaterOnesOnlyIfTheTurbineThenRuns() {
    LogTally open = tally(stop(0, -1, "A"), stop(60, 70, "B"), stop(100, 110, "B"));
    assertThat(open.modes())
        .isEqualTo(Map.of("A", new ModeTally(1, 1, 0, 0, 0, false), "B", timed(2, 20)));
    assertThat(open.count(Count.OPEN_STOPS)).isEqualTo(1);
    assertThat(
            tally(stop(0, -1, "A"), stop(60, 70, "B"), stop(100, 110, "B"), running(200)).modes())
        .isEqualTo(Map.of("A", timed(1, 200)));
  }

  @Test
  void theFirstStopIsTheCauseThenAFaultThenTheLonger() {
    assertThat(tally(event(0, 90, "", "planned"), stop(0, 5, "A"), stop(0, 6, "B")).modes())
        .isEqualTo(Map.of("B", timed(1, 90)));
    for (String status : List.of("planned", "external")) {
      LogTally tally = tally(event(0, 9, "A", status), stop(1, 50, "A"));
      assertThat(tally.modes()).isEmpty();
      assertThat(tally.count(Count.EXCUSED)).isEqualTo(1);
    }
  }

  @Test
  void countsAFailureInBothTheLogbookAndTheLogOnce() {
    assertThat(tally(entry(0, "A"), stop(1, 30, "A")).mode("A")).isEqualTo(timed(1, 29));
    assertThat(tally(stop(0, 30, "A"), entry(20, "A")).mode("A")).isEqualTo(timed(1, 30));
    assertThat(tally(entry(0, "A"), entry(1, "A")).mode("A").stoppages()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"9, 0", "10, 1", "10080, 1", "10081, 0"})
  void aWarningCountsFromTenMinutesToSevenDaysBefore(long start, long warned) {
    assertThat(tally(event(0, -1, "A", "warning"), stop(start, -1, "A")).mode("A").warned())
        .isEqualTo(warned);
  }

  @Test
  void eventsOutsideThePeriodOnlyGiveContext() {
    LogTally tally =
        tally(
            RULES,
            new Period(minute(100), minute(300)),
            List.of(
                event(0, -1, "A", "warning"),
                stop(90, 120, "B"),
                stop(110, 120, "B"),
                stop(280, 9000, "A"),
                running(340),
                stop(400, 410, "A")));
    assertThat(tally.modes()).isEqualTo(Map.of("A", new ModeTally(1, 0, 1, 3_600_000, 1, true)));
    assertThat(tally.count(Count.OUTSIDE)).isEqualTo(4);
    assertThat(tally.first()).isEqualTo(minute(110));
  }

  @Test
  void staysSmallAndLosesNoUnmatchedStoppage() throws IOException {
    TurbineLog log = new TurbineLog(RULES, Period.ALL);
    for (int i = 0; i < 20_000; i++) {
      log.accept(event(30L * i, -1, "A", "warning"));
      log.accept(stop(30L * i, 30L * i + 6, "code " + i));
    }
    assertThat(saved(log).length).isLessThan(20_000);
    assertThat(log.tally().unmatched())
        .hasSize(201)
        .startsWith(new Unmatched(Unmatched.OTHER, 19_800, 1_980), new Unmatched("code 0", 1, 0.1));
  }

  @Test
  void refusesDisorderFloodsAndOtherVersions() {
    assertThatThrownBy(() -> tally(stop(5, 6, "A"), stop(4, 6, "A")))
        .hasMessageContaining("time order");
    Event[] flood = new Event[TurbineLog.MAX_SIMULTANEOUS + 1];
    Arrays.setAll(flood, i -> stop(0, 1, "c" + i));
    assertThatThrownBy(() -> tally(flood)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> TurbineLog.read(RULES, Period.ALL, input(new byte[] {9})))
        .hasMessageContaining("version 9");
  }

  private static List<Event> randomLog(Random random) {
    List<String> statuses =
        List.of("stop", "stop", "stop", "warning", "planned", "running", "note");
    List<Event> events = new ArrayList<>();
    long now = 0;
    for (int i = 0; i < 40; i++) {
      now += random.nextLong(3) * random.nextInt(random.nextInt(15) == 0 ? 6000 : 15);
      long end = random.nextInt(8) == 0 ? -1 : now + random.nextInt(40);
      String status = statuses.get(random.nextInt(statuses.size()));
      String mode = String.valueOf("ABC".charAt(random.nextInt(3)));
      events.add(event(now, end, mode, status));
    }
    return events;
  }

  @Test
  void orderRepeatsAndSavingChangeNothing() throws IOException {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      List<Event> events = randomLog(random);
      events.add(entry(random.nextInt(200), "A"));
      events.sort(Event.ORDER);
      LogTally expected = tally(RULES, Period.ALL, events);
      for (Event e : List.copyOf(events)) {
        Instant end = random.nextBoolean() ? e.end() : null;
        events.add(
            new Event("T", e.start(), end, e.code(), e.category(), e.status(), "", e.logbook()));
      }
      Collections.shuffle(events, random);
      events.sort(Comparator.comparing(Event::start));
      TurbineLog log = new TurbineLog(RULES, Period.ALL);
      for (Event event : events) {
        log.accept(event);
        LogTally before = log.tally();
        log = TurbineLog.read(RULES, Period.ALL, input(saved(log)));
        assertThat(log.tally()).isEqualTo(before);
      }
      LogTally tally = log.tally();
      assertThat(tally.modes()).isEqualTo(expected.modes());
      assertThat(tally.unmatched()).isEqualTo(expected.unmatched());
      assertThat(tally.count(Count.REPEATS)).isEqualTo(expected.count(Count.REPEATS) + 41);
      assertThat(EnumSet.range(Count.REPEATS, Count.NEITHER).stream().mapToLong(tally::count).sum())
          .isEqualTo(tally.count(Count.READ))
          .isEqualTo(82);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      tally.write(new DataOutputStream(bytes));
      assertThat(LogTally.read(input(bytes.toByteArray()))).isEqualTo(tally);
    }
  }

  @Test
  void agreesWithAReadingThatSeesTheWholeLog() {
    Random random = new Random(6);
    for (int round = 0; round < 500; round++) {
      List<Event> events = new ArrayList<>();
      for (Event e : randomLog(random)) {
        if (!e.status().equals("planned")) {
          events.add(
              new Event("T", e.start(), e.end(), "A", "", e.status(), "" + events.size(), false));
        }
      }
      long stoppages = 0;
      long warned = 0;
      long seconds = 0;
      Instant reach = Instant.EPOCH;
      Instant timedTo = null;
      for (Event stop : events.stream().filter(e -> e.status().equals("stop")).toList()) {
        Instant start = stop.start();
        if (start.isAfter(reach.plusSeconds(600))) {
          stoppages++;
          timedTo = null;
          boolean warning =
              starts(events, "warning")
                  .map(time -> start.getEpochSecond() - time.getEpochSecond())
                  .anyMatch(lead -> lead >= 600 && lead <= 7 * 86_400);
          warned += warning ? 1 : 0;
        }
        Optional<Instant> end =
            Stream.concat(
                    starts(events, "running").filter(start::isBefore),
                    Stream.ofNullable(stop.end()))
                .min(Comparator.naturalOrder());
        reach = Collections.max(List.of(reach, end.orElse(start)));
        if (end.isPresent() && (timedTo == null || end.get().isAfter(timedTo))) {
          seconds +=
              end.get().getEpochSecond() - (timedTo == null ? start : timedTo).getEpochSecond();
          timedTo = end.get();
        }
      }
      ModeTally mode = tally(RULES, Period.ALL, events).mode("A");
      assertThat(List.of(mode.stoppages(), mode.warned(), mode.downtimeMillis()))
          .isEqualTo(List.of(stoppages, warned, seconds * 1000));
    }
  }

  private static Stream<Instant> starts(List<Event> events, String status) {
    return events.stream().filter(e -> e.status().equals(status)).map(Event::start);
  }
}
