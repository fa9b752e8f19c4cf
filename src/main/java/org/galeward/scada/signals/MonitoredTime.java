package org.galeward.scada.signals;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The stretches of time in which a turbine was monitored. A long pause parts two of them. */
final class MonitoredTime {
  private final double longestPause;
  private final List<Backtest.Span> ended = new ArrayList<>();
  private long from = SampleClock.NEVER;
  private long to = SampleClock.NEVER;

  MonitoredTime(SignalRules rules) {
    longestPause = rules.get(SignalConstant.UNJUDGED_DAYS) * SampleClock.DAY;
  }

  /** Takes the time of a monitored sample, and that at which monitoring was due to start. */
  void take(long time, long due) {
    if (from == SampleClock.NEVER) {
      from = time - due <= longestPause ? due : time;
    } else if (time - to > longestPause) {
      addCurrentTo(ended);
      from = time;
    }
    to = time;
  }

  void assume(long start, long end) {
    from = start;
    to = end;
  }

  List<Backtest.Span> spans() {
    List<Backtest.Span> spans = new ArrayList<>(ended);
    addCurrentTo(spans);
    return List.copyOf(spans);
  }

  private void addCurrentTo(List<Backtest.Span> spans) {
    if (to > from) {
      spans.add(span(from, to));
    }
  }

  private static Backtest.Span span(long from, long to) {
    return new Backtest.Span(Instant.ofEpochSecond(from), Instant.ofEpochSecond(to));
  }

  void transfer(StateFields state) throws IOException {
    from = state.of(from);
    to = state.of(to);
    long count = state.of((long) ended.size());
    for (int i = 0; i < count; i++) {
      if (i < ended.size()) {
        state.of(ended.get(i).from().getEpochSecond());
        state.of(ended.get(i).to().getEpochSecond());
      } else {
        ended.add(span(state.of(0L), state.of(0L)));
      }
    }
  }
}
