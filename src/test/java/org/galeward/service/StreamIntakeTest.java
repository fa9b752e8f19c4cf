package org.galeward.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Supplier;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Scores;
import org.galeward.service.store.Database;
import org.galeward.service.store.StreamPositionTable.Position;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StreamIntakeTest {
  private static StreamIntake.Delivery report(long offset, long written, int severity) {
    FailureMode mode = new FailureMode("A", "T1", null, null, new Scores(severity, 5, 5), null);
    return new StreamIntake.Delivery(
        new Position("assessments", 0, offset + 1, written),
        new StreamReport("default", "T1", null, List.of(mode)));
  }

  @ParameterizedTest
  @MethodSource("org.galeward.service.store.Stores#both")
  void aReportThatComesAgainNeverReplacesANewerOne(Supplier<Database> store) {
    try (Database database = store.get();
        Service service = Service.open(database, Service.Settings.standard())) {
      StreamIntake intake = new StreamIntake(service);
      Supplier<Double> severity =
          () -> service.turbines().find("T1").modes().get(0).scores().severity();
      assertThat(intake.resume("assessments", 0, 7)).isEqualTo(7);
      // The second came from an instance whose clock is behind.
      intake.take(List.of(report(7, 1_000, 2), report(8, 990, 9)));
      intake.take(List.of(report(7, 1_000, 2)));
      assertThat(severity.get()).isEqualTo(9);
      assertThat(intake.resume("assessments", 0, 50)).as("after a restore").isEqualTo(9);

      intake.take(List.of(report(0, 2_000, 4), report(1, 2_000, 5)));
      assertThat(severity.get()).as("from a topic made anew").isEqualTo(5);
    }
  }
}
