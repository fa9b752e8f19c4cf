package org.galeward.web;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.service.Turbines;

/**
 * A turbine, arranged for its page.
 *
 * @param changes newest first
 * @param hasOlder whether there are changes before those
 */
public record TurbineView(
    Turbines.Current turbine,
    List<ModeView> modes,
    List<ChangeView> changes,
    boolean hasOlder,
    boolean madeUp) {
  private static final int MAX_LINES = 6;

  /** A mode's risk over time. Each point is the milliseconds since 1970, and the risk. */
  public record ChartLine(String name, List<List<Number>> points) {}

  /** Returns the riskiest modes' lines for the chart. */
  public List<ChartLine> lines() {
    Instant latest = Objects.requireNonNullElse(turbine.dataAt(), turbine.gradedAt());
    long end =
        changes.stream()
            .mapToLong(c -> c.time().toEpochMilli())
            .reduce(latest.toEpochMilli(), Math::max);
    return modes.stream().limit(MAX_LINES).map(mode -> line(mode, end)).toList();
  }

  private ChartLine line(ModeView mode, long end) {
    String id = mode.mode().id();
    Stream<List<Number>> recorded =
        changes.stream()
            .filter(c -> c.mode().mode().id().equals(id))
            .sorted(Comparator.comparing(ChangeView::time).thenComparingLong(c -> c.change().seq()))
            .map(c -> List.of(c.time().toEpochMilli(), c.mode().assessment().risk()));
    List<Number> now = List.of(end, mode.assessment().risk());
    return new ChartLine(id + " " + mode.title(), Stream.concat(recorded, Stream.of(now)).toList());
  }
}
