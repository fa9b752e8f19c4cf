package org.galeward.scada;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.scada.events.FleetTotals;
import org.galeward.scada.events.LogTally;
import org.galeward.scada.events.ModeTally;
import org.jspecify.annotations.Nullable;

/**
 * What a turbine adds to its fleet, or the sum of that over a fleet. The sum follows one turbine's
 * change without looking at the others.
 *
 * @param latest the time of the latest event or sample, in the period or not
 * @param unlisted how many turbines the catalogue does not list
 */
public record FleetSums(
    Map<String, ModeTally> modes,
    @Nullable Instant firstEvent,
    @Nullable Instant lastEvent,
    @Nullable Instant firstSample,
    @Nullable Instant lastSample,
    @Nullable Instant latest,
    boolean givesEnds,
    int unlisted) {
  public static final FleetSums NONE =
      new FleetSums(Map.of(), null, null, null, null, null, false, 0);

  public static FleetSums of(TurbineState turbine) {
    LogTally tally = turbine.log().tally();
    return new FleetSums(
        tally.modes(),
        tally.first(),
        tally.last(),
        turbine.monitor().first(),
        turbine.monitor().last(),
        turbine.latest(),
        tally.givesEnds(),
        0);
  }

  /** Adds a turbine. */
  public FleetSums plus(FleetSums turbine, boolean listed) {
    return with(NONE, turbine, listed ? 0 : 1);
  }

  /**
   * Returns the sum with one turbine changed, or nothing if it has lost what only the others can
   * restore.
   */
  public Optional<FleetSums> replacing(FleetSums before, FleetSums after) {
    boolean grew =
        Objects.equals(earlier(before.firstEvent, after.firstEvent), after.firstEvent)
            && Objects.equals(later(before.lastEvent, after.lastEvent), after.lastEvent)
            && Objects.equals(earlier(before.firstSample, after.firstSample), after.firstSample)
            && Objects.equals(later(before.lastSample, after.lastSample), after.lastSample)
            && Objects.equals(later(before.latest, after.latest), after.latest)
            && (after.givesEnds || !before.givesEnds)
            && before.modes.entrySet().stream()
                .allMatch(
                    mode ->
                        !mode.getValue().warningsSeen()
                            || after
                                .modes
                                .getOrDefault(mode.getKey(), ModeTally.NONE)
                                .warningsSeen());
    return grew ? Optional.of(with(before, after, 0)) : Optional.empty();
  }

  private FleetSums with(FleetSums less, FleetSums more, int turbines) {
    Map<String, ModeTally> sums = new TreeMap<>(modes);
    less.modes.forEach((id, tally) -> sums.computeIfPresent(id, (same, sum) -> sum.minus(tally)));
    more.modes.forEach((id, tally) -> sums.merge(id, tally, ModeTally::plus));
    return new FleetSums(
        sums,
        earlier(firstEvent, more.firstEvent),
        later(lastEvent, more.lastEvent),
        earlier(firstSample, more.firstSample),
        later(lastSample, more.lastSample),
        later(latest, more.latest),
        givesEnds || more.givesEnds,
        unlisted + turbines);
  }

  /** Returns the context that {@link FleetContext#of} gives for the same turbines. */
  public FleetContext context(
      ScoringSettings scoring, Function<String, Optional<FleetSums>> listed) {
    Stream<@Nullable Instant> edges =
        Stream.of(
            firstEvent,
            lastEvent,
            firstSample,
            lastSample == null ? null : lastSample.plusSeconds(1));
    return new FleetContext(
        FleetTotals.ofSums(
            scoring.catalogue().events(),
            scoring.period(),
            edges,
            modes,
            unlisted,
            name -> listed.apply(name).map(own -> own.firstEvent != null)),
        requireNonNullElse(scoring.period().to(), requireNonNullElse(latest, Instant.EPOCH)),
        givesEnds,
        firstSample != null);
  }

  public static @Nullable Instant earlier(@Nullable Instant one, @Nullable Instant other) {
    return one == null || (other != null && other.isBefore(one)) ? other : one;
  }

  public static @Nullable Instant later(@Nullable Instant one, @Nullable Instant other) {
    return one == null || (other != null && other.isAfter(one)) ? other : one;
  }
}
