package org.galeward.service;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.galeward.service.TurbineFeedTest.assertAsTheCommand;
import static org.galeward.service.TurbineFeedTest.events;
import static org.galeward.service.TurbineFeedTest.signals;
import static org.galeward.service.TurbineFeedTest.text;

import java.time.Instant;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.galeward.fmea.Health;
import org.galeward.service.store.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Repairs that are posted before, among and after the made-up samples that they concern. */
class RepairFeedTest {
  private static final String EVENTS = "turbine,start,end,code,status,message\n";
  private static final String SIGNALS = "turbine,time,power_kw,generator_housing_temp\n";
  private static final Instant START = Instant.parse("2025-10-30T00:00:00Z");

  private static String hot(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(
            i -> "T01," + START.plusSeconds(600L * i) + "," + (900 + i) + "," + (80 + i % 3) + "\n")
        .collect(joining());
  }

  private static Health health(Service service) {
    return service.turbines().find("T01").modes().stream()
        .filter(mode -> mode.id().equals("generator"))
        .findFirst()
        .orElseThrow()
        .evidence()
        .condition();
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#both")
  void aRepairActsAtItsOwnTimeWheneverItIsPosted(Supplier<Database> store) {
    String late = "T01,2025-10-30T02:00Z,,generator,repaired,\n";
    String early = "T01,2025-10-30T08:00Z,,generator,replaced,\n";
    try (Database database = store.get();
        Service service = TurbineFeedTest.open(database, TurbineFeedTest.scoring(same -> same))) {
      signals(service, SIGNALS + hot(0, 30));
      assertThat(events(service, EVENTS + late).replayed()).isOne();
      assertThat(health(service).since()).isEqualTo("2025-10-30T02:20:00Z");

      assertThat(events(service, EVENTS + early).replayed()).isZero();
      assertThat(health(service).alert()).isEqualTo(Health.Alert.NONE);
      assertThat(service.turbines().find("T01").dataAt()).isEqualTo("2025-10-30T04:50:00Z");

      signals(service, SIGNALS + hot(40, 60));
      signals(service, SIGNALS + hot(30, 40));
      assertThat(health(service).since()).isEqualTo("2025-10-30T08:20:00Z");
      assertAsTheCommand(service, text(EVENTS + late + early), text(SIGNALS + hot(0, 60)), null);
    }
  }
}
