package org.galeward.scada.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogDoubtsTest {
  private static final EventRules RULES =
      new EventRules(
          List.of(),
          List.of(new ModeEntry("A", null, null, EventMatch.NONE, null, null, null, null)),
          List.of(),
          EventKinds.PLAIN,
          EventMethod.STANDARD);

  private static Event event(String code, String status) {
    return new Event("T1", Instant.EPOCH, null, code, "", status, "", false);
  }

  @Test
  void namesStatusesThatMayHideStops() {
    Event stop = event("A", "stop");
    assertThat(LogDoubts.ofStatuses(RULES, List.of(event("7", "Halt"))))
        .singleElement()
        .asString()
        .contains("No event is a stop", "\"Halt\" (1)");
    assertThat(LogDoubts.ofStatuses(RULES, List.of(stop, event("a", "Stopped"))))
        .singleElement()
        .asString()
        .contains("\"Stopped\" (1)");
    assertThat(LogDoubts.ofStatuses(RULES, List.of(stop, event("7", "Info")))).isEmpty();
  }

  @Test
  void warnsOfNamesThatDifferInCase() {
    assertThat(LogDoubts.ofNames(List.of("T1", "T2", "t1")))
        .singleElement()
        .asString()
        .contains("\"T1\" and \"t1\"");
  }

  @Test
  void roundsAShortFleetLikeTheTable() {
    assertThat(new FleetTotals(null, null, 1.19, Map.of(), 1.19, 90, Map.of()).warnings())
        .singleElement()
        .asString()
        .contains("only 1.2 turbine-days");
  }
}
