package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The farms, by name. */
public record FarmsJson(List<Item> farms) {
  /**
   * A farm.
   *
   * @param catalogue the name of its catalogue
   * @param ownCatalogue false while it has the service's
   * @param dataAt the time of the latest data that the service holds of it
   * @param replaying present while stored data is being run again
   */
  public record Item(
      String name,
      int turbines,
      String catalogue,
      boolean ownCatalogue,
      boolean madeUp,
      @Nullable Instant dataAt,
      @Nullable Progress replaying) {}

  /**
   * How far a replay has come. Its turbines keep their last scores meanwhile.
   *
   * @param turbines how many are left
   * @param reached the time that the first of them has reached
   */
  public record Progress(int turbines, @Nullable Instant reached) {}
}
