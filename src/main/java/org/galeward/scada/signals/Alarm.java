package org.galeward.scada.signals;

import java.io.IOException;
import java.time.Instant;
import java.util.function.Consumer;
import org.galeward.fmea.Health;
import org.jspecify.annotations.Nullable;

/** Whether one kind of alert is in force on one watch. */
final class Alarm {
  private final WatchedSignal watch;
  private final Health.Alert kind;
  private final Consumer<AlertEpisode> ended;
  private boolean on;
  private long start;
  private double peak;
  private double run;

  Alarm(WatchedSignal watch, Health.Alert kind, Consumer<AlertEpisode> ended) {
    this.watch = watch;
    this.kind = kind;
    this.ended = ended;
  }

  boolean on() {
    return on;
  }

  /** Takes a reading, and changes state once readings that weigh {@code needed} agree in a row. */
  void take(long time, double excess, boolean high, double weight, double needed) {
    if (high) {
      peak = on || run > 0 ? Math.max(peak, excess) : excess;
    }
    run = high == on ? 0 : run + weight;
    if (high != on && run >= needed) {
      on = high;
      run = 0;
      if (on) {
        start = time;
      } else {
        ended.accept(episode(Instant.ofEpochSecond(time)));
      }
    }
  }

  void endIfOlderThan(long time) {
    if (on && start < time) {
      on = false;
      ended.accept(episode(Instant.ofEpochSecond(time)));
    }
    run = on ? run : 0;
  }

  Health.Alert kind() {
    return kind;
  }

  /** Forgets the readings in a row so far. An alert in force stays. */
  void interrupt() {
    run = 0;
  }

  Instant start() {
    return Instant.ofEpochSecond(start);
  }

  AlertEpisode episode(@Nullable Instant end) {
    return new AlertEpisode(watch.mode(), watch.signal(), kind, start(), end, peak);
  }

  void transfer(StateFields state) throws IOException {
    on = state.of(on);
    start = state.of(start);
    peak = state.of(peak);
    run = state.of(run);
  }
}
