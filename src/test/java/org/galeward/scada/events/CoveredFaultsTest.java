package org.galeward.scada.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.scada.events.TurbineLogTest.RULES;
import static org.galeward.scada.events.TurbineLogTest.event;
import static org.galeward.scada.events.TurbineLogTest.stop;
import static org.galeward.scada.events.TurbineLogTest.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoveredFaultsTest {
  private static Event planned(long start, long end) {
    return event(start, end, "", "planned");
  }

  private static List<Long> countAndMinutes(LogTally tally, String mode) {
    return List.of(tally.mode(mode).stoppages(), tally.mode(mode).downtimeMillis() / 60_000);
  }

  @ParameterizedTest
  @CsvSource({"159, 0, 0", "160, 1, 60"})
  void aFaultMustOutlastItsCoverByAnHour(long end, long count, long minutes) {
    assertThat(countAndMinutes(tally(planned(0, 100), stop(50, end, "A")), "A"))
        .containsExactly(count, minutes);
  }

  @Test
  void onlyPlannedStopsThatBeganNoLaterCoverIt() {
    assertThat(
            countAndMinutes(
                tally(planned(0, 10), planned(5, 200), stop(5, 300, "A"), planned(6, 290)), "A"))
        .containsExactly(1L, 100L);
  }

  @Test
  void theTimeIsTakenFromAnUnmatchedCauseAndCountsOnce() {
    LogTally tally = tally(stop(0, 60, "X"), stop(30, 600, "A"), stop(40, 660, "B"));
    assertThat(countAndMinutes(tally, "A")).containsExactly(1L, 600L);
    assertThat(tally.mode("B").stoppages()).isZero();
    assertThat(tally.unmatched()).containsExactly(new Unmatched("X", 1, 1));
  }

  @Test
  void aLateResetDoesNotOutlastTheTurbineRunningAgain() {
    assertThat(tally(planned(0, 100), stop(50, 90_000, "A"), event(110, -1, "", "running")).modes())
        .isEmpty();
  }

  @Test
  void anOpenFaultOutlastsOnlyACoverThatHasEnded() {
    assertThat(tally(planned(0, 100), stop(50, -1, "A")).mode("A").open()).isOne();
    assertThat(tally(planned(0, -1), stop(5, 500, "A")).modes()).isEmpty();
  }

  @Test
  void aLogbooksEntryCountsWithTheFaultOnce() {
    assertThat(
            countAndMinutes(
                tally(planned(0, 100), stop(50, 300, "A"), TurbineLogTest.entry(200, "A")), "A"))
        .containsExactly(1L, 200L);
  }

  @Test
  void noMinuteOfFaultDowntimeIsLostOrDoubled() {
    Random random = new Random(12);
    for (int round = 0; round < 500; round++) {
      List<Event> events = new ArrayList<>();
      long now = 0;
      for (int i = 0; i < 30; i++) {
        now += random.nextInt(90);
        events.add(
            random.nextInt(10) == 0
                ? event(now, -1, "", "running")
                : stop(
                    now,
                    now + random.nextInt(200),
                    String.valueOf("ABXX".charAt(random.nextInt(4)))));
      }
      LogTally split = tally(RULES, Period.ALL, events);
      LogTally whole =
          tally(TurbineLogTest.rules("modes: [{id: ALL, stops: {all: true}}]"), Period.ALL, events);
      double unmatched = split.unmatched().stream().mapToDouble(Unmatched::downtimeHours).sum();
      assertThat(split.mode("A").downtimeHours() + split.mode("B").downtimeHours() + unmatched)
          .isCloseTo(whole.mode("ALL").downtimeHours(), within(1e-9));
    }
  }
}
