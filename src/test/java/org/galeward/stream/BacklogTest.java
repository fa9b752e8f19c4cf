package org.galeward.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class BacklogTest {
  private static final long T = 1_000_000;

  private final Backlog backlog = new Backlog();

  private void see(long time, long position, long end) {
    TopicPartition partition = new TopicPartition("signals", 0);
    backlog.see(T + time, Map.of(partition, position), Map.of(partition, end));
  }

  @Test
  void underSteadyLoadATimeIsDoneOnceTwoMarksArePassed() {
    see(0, 0, 100);
    see(10, 100, 200);
    assertThat(backlog.reachesBackTo(T, T + 10)).isTrue();
    see(20, 150, 300);
    assertThat(backlog.reachesBackTo(T, T + 20)).isTrue();
    see(30, 200, 400);

    assertThat(backlog.doneUpTo()).isEqualTo(T);
    assertThat(backlog.records()).isEqualTo(200);
    assertThat(backlog.committedAt()).isEqualTo(T + 30);
  }

  @Test
  void aStuckPartitionIsReportedAndHoldsNoJobBackForGood() {
    see(0, 0, 100);
    see(Backlog.STALL, 0, 100);
    assertThat(backlog.isStalled()).isFalse();
    see(Backlog.STALL + 1, 0, 100);

    assertThat(backlog.isStalled()).isTrue();
    assertThat(backlog.reachesBackTo(T + 5, T + Backlog.STALL + 1)).isFalse();
  }

  @Test
  void aTransactionsLastMarkerIsNoStall() {
    see(0, 99, 100);
    see(Backlog.STALL, 99, 100);
    see(Backlog.STALL + 1, 99, 100);

    assertThat(backlog.isStalled()).isFalse();
  }
}
