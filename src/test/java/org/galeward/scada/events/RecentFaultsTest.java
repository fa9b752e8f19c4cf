package org.galeward.scada.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.scada.events.TurbineLogTest.RULES;
import static org.galeward.scada.events.TurbineLogTest.event;
import static org.galeward.scada.events.TurbineLogTest.minute;
import static org.galeward.scada.events.TurbineLogTest.stop;
import static org.galeward.scada.events.TurbineLogTest.tally;

import java.io.DataInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.galeward.fmea.RecentStoppages;
import org.galeward.fmea.UnmatchedFault;
import org.galeward.scada.events.LogTally.Count;
import org.junit.jupiter.api.Test;

class RecentFaultsTest {
  private static final long DAY = 1_440;

  private static Event repair(long start, String mode) {
    return event(start, -1, mode, "repaired");
  }

  private static TurbineLog log(Period period, List<Event> events) {
    TurbineLog log = new TurbineLog(RULES, period);
    events.forEach(log::accept);
    return log;
  }

  private static TurbineFaults faults(long at, Event... events) {
    return log(Period.ALL, List.of(events)).faults(minute(at), start -> true);
  }

  @Test
  void stoppagesAreRecentForThirtyDays() {
    assertThat(
            faults(
                    40 * DAY,
                    stop(9 * DAY, 10 * DAY, "A"),
                    stop(11 * DAY, 13 * DAY, "A"),
                    stop(20 * DAY, 21 * DAY, "A"))
                .mode("A"))
        .isEqualTo(new RecentStoppages(2, 72, 48, minute(11 * DAY), null));
  }

  @Test
  void aRepairEndsOnlyItsModesRecentStoppagesAndIsNoneItself() {
    Event[] events = {
      stop(0, 60, "A"),
      stop(100, 160, "B"),
      repair(200, "A"),
      stop(300, 330, "A"),
      repair(9 * DAY, "B")
    };
    assertThat(faults(300, events).mode("A").downtimeHours()).isEqualTo(0.5);
    assertThat(faults(300, events).mode("B")).isEqualTo(RecentStoppages.NONE);
    LogTally tally = tally(events);
    assertThat(List.of(tally.mode("A").stoppages(), tally.count(Count.REPAIRS)))
        .containsExactly(2L, 2L);
    assertThat(tally.last()).isEqualTo(minute(300));
    assertThat(log(Period.ALL, List.of(events)).latest()).isEqualTo(minute(300));
  }

  @Test
  void aLogbookEntryThatIsARepairCountsButIsNotRecent() {
    Event replaced = new Event("T", minute(100), null, "", "A", "replaced", "", true);
    assertThat(tally(TurbineLogTest.entry(0, "A"), replaced).mode("A").stoppages()).isEqualTo(2);
    assertThat(faults(100, TurbineLogTest.entry(0, "A"), replaced).mode("A").count()).isZero();
  }

  @Test
  void anOpenStopHoldsUntilTheTurbineRunsOrItsModeIsRepaired() {
    Event open = stop(0, -1, "A");
    assertThat(faults(DAY, open, repair(60, "B")).mode("A").stoppedSince()).isEqualTo(minute(0));
    assertThat(faults(DAY, open, event(60, -1, "", "running")).mode("A").stoppedSince()).isNull();
    assertThat(faults(DAY, open, repair(60, "A")).mode("A").stoppedSince()).isNull();
    assertThat(
            faults(400 * DAY, open, stop(399 * DAY, 399 * DAY + 5, "B")).mode("A").stoppedSince())
        .isEqualTo(minute(0));
  }

  @Test
  void theStopThatIsStillOpenHoldsTheTurbineAndNeedsTheRepair() {
    assertThat(
            faults(DAY, stop(0, 5, "A"), stop(2, -1, "B"), repair(60, "A"))
                .mode("B")
                .stoppedSince())
        .isEqualTo(minute(0));
    assertThat(faults(DAY, stop(0, 5, "A"), stop(2, -1, "B"), repair(60, "B")).modes().values())
        .allMatch(recent -> recent.stoppedSince() == null);
  }

  @Test
  void aRepairGivesAnOpenStopItsLengthUnlessAnotherFaultCameBetween() {
    assertThat(
            tally(stop(0, -1, "A"), event(500, 540, "", "planned"), repair(600, "A"))
                .mode("A")
                .downtimeHours())
        .isEqualTo(10);
    LogTally interrupted = tally(stop(0, -1, "A"), stop(500, 560, "B"), repair(600, "A"));
    assertThat(
            List.of(interrupted.mode("A").downtimeHours(), interrupted.mode("B").downtimeHours()))
        .containsExactly(0.0, 1.0);
  }

  @Test
  void atTheEndOfThePeriodNothingLaterIsKnown() {
    Period period = new Period(null, minute(2 * DAY));
    assertThat(
            log(period, List.of(stop(0, 9 * DAY, "A"), repair(3 * DAY, "A")))
                .faults(period.to(), start -> true)
                .mode("A"))
        .isEqualTo(new RecentStoppages(1, 48, 48, minute(0), minute(0)));
  }

  @Test
  void aCostlyMessageIsKeptApartAmongManySmallOnes() {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      events.add(stop(30L * i, 30L * i + 6, "reading " + i));
    }
    events.add(stop(10 * DAY, 14 * DAY, "fire"));
    List<UnmatchedFault> unmatched =
        log(Period.ALL, events).faults(minute(10 * DAY), start -> true).unmatched();
    assertThat(unmatched)
        .hasSize(RecentFaults.MAX_MESSAGES)
        .contains(
            new UnmatchedFault("fire", new RecentStoppages(1, 96, 96, minute(10 * DAY), null)));
    assertThat(unmatched.stream().mapToLong(fault -> fault.recent().count()).sum()).isEqualTo(301);
  }

  @Test
  void repairsMayComeEarlyAndSavingChangesNothing() throws IOException {
    Random random = new Random(7);
    List<String> statuses = List.of("stop", "stop", "stop", "planned", "running", "repaired");
    for (int round = 0; round < 200; round++) {
      List<Event> events = new ArrayList<>();
      long now = 0;
      for (int i = 0; i < 30; i++) {
        now += random.nextInt(random.nextBoolean() ? 30 : 5_000);
        events.add(
            event(
                now,
                random.nextInt(6) == 0 ? -1 : now + random.nextInt(300),
                String.valueOf("ABX".charAt(random.nextInt(3))),
                statuses.get(random.nextInt(6))));
      }
      TurbineLog expected = log(Period.ALL, events);
      events.sort(Comparator.comparing(event -> !RULES.isOnlyRepair(event)));
      TurbineLog log = new TurbineLog(RULES, Period.ALL);
      for (Event event : events) {
        log.accept(event);
        log = TurbineLog.read(RULES, Period.ALL, TurbineLogTest.input(TurbineLogTest.saved(log)));
      }
      assertThat(log.tally()).isEqualTo(expected.tally());
      assertThat(log.faults(minute(now), start -> true))
          .isEqualTo(expected.faults(minute(now), start -> true));
    }
  }

  @Test
  void aStateOfVersion1GoesOn() throws IOException {
    DataInput in =
        TurbineLogTest.input(
            Base64.getMimeDecoder()
                .decode(
                    Files.readAllBytes(
                        Path.of("src/test/resources/states/log-and-tally-v1.base64"))));
    TurbineLog log = TurbineLog.read(RULES, Period.ALL, in);
    LogTally stored = LogTally.read(in);
    assertThat(stored.mode("A")).isEqualTo(new ModeTally(1, 0, 1, 3_600_000, 1, true));
    assertThat(stored.givesEnds()).isTrue();
    assertThat(log.tally())
        .isEqualTo(
            tally(
                event(0, -1, "A", "warning"),
                stop(60, 120, "A"),
                stop(200, 230, "X"),
                stop(1000, -1, "B"),
                event(2000, 2060, "", "planned"),
                stop(2062, 2300, "A")));
    assertThat(log.faults(minute(2062), start -> true).mode("B").stoppedSince())
        .isEqualTo(minute(1000));
  }
}
