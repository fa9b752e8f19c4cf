package org.galeward.stream;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.function.BinaryOperator;
import org.galeward.scada.TurbineSummary;

/**
 * The times that some turbines' data spans. The fleet's totals need only the outermost, so a
 * turbine within them has nothing to tell.
 */
record DataSpan(
    Instant firstEvent,
    Instant lastEvent,
    Instant firstSample,
    Instant lastSample,
    Instant latest) {
  static final DataSpan NONE =
      new DataSpan(Instant.MAX, Instant.MIN, Instant.MAX, Instant.MIN, Instant.MIN);

  static DataSpan of(TurbineSummary turbine) {
    return new DataSpan(
        requireNonNullElse(turbine.tally().first(), Instant.MAX),
        requireNonNullElse(turbine.tally().last(), Instant.MIN),
        requireNonNullElse(turbine.firstSample(), Instant.MAX),
        requireNonNullElse(turbine.lastSample(), Instant.MIN),
        requireNonNullElse(turbine.latest(), Instant.MIN));
  }

  static DataSpan of(Collection<TurbineSummary> turbines) {
    return turbines.stream().map(DataSpan::of).reduce(NONE, DataSpan::with);
  }

  private DataSpan with(DataSpan other) {
    BinaryOperator<Instant> earlier = BinaryOperator.minBy(Comparator.naturalOrder());
    BinaryOperator<Instant> later = BinaryOperator.maxBy(Comparator.naturalOrder());
    return new DataSpan(
        earlier.apply(firstEvent, other.firstEvent),
        later.apply(lastEvent, other.lastEvent),
        earlier.apply(firstSample, other.firstSample),
        later.apply(lastSample, other.lastSample),
        later.apply(latest, other.latest));
  }

  boolean covers(DataSpan other) {
    return with(other).equals(this);
  }
}
