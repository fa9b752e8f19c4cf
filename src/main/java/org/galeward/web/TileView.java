package org.galeward.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.galeward.service.Turbines;
import org.galeward.service.store.TurbineCondition;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * A turbine on the map.
 *
 * @param tone a style class
 * @param label what stands out about it, in a word or two
 */
public record TileView(TurbineId id, String tone, String label) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Returns the tiles by farm and name, with T2 before T10. The jobs are soonest first. */
  static List<TileView> of(List<Turbines.Tile> tiles, List<JobView> jobs, boolean logsOnly) {
    Map<TurbineId, JobView> soonest = new HashMap<>();
    jobs.forEach(job -> soonest.putIfAbsent(job.job().turbineId(), job));
    return tiles.stream()
        .map(
            tile ->
                Map.entry(
                    tile.farm() + "\n" + padded(tile.name()),
                    of(tile, soonest.get(tile.id()), logsOnly)))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  private static String padded(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }

  private static TileView of(Turbines.Tile tile, @Nullable JobView soonest, boolean logsOnly) {
    TurbineId id = tile.id();
    if (tile.retired()) {
      return new TileView(id, "unsure", "Retired");
    }
    if (soonest != null && soonest.job().makesVisit()) {
      return new TileView(id, soonest.tone(), soonest.timeLeft());
    }
    String idle = soonest == null ? "No job" : "Can wait";
    return switch (tile.condition()) {
      case LIMIT -> new TileView(id, "high", "Alert");
      case DRIFT -> new TileView(id, "medium", "Alert");
      case UNKNOWN, NORMAL, UNWATCHED -> {
        if (tile.stale()) {
          yield new TileView(id, "unsure", tile.dataAt() == null ? "No data" : "Stale");
        }
        if (tile.dataAt() == null) {
          yield new TileView(id, "unsure", "No feed");
        }
        yield !logsOnly && tile.condition() == TurbineCondition.UNKNOWN
            ? new TileView(id, "unsure", "Unknown")
            : new TileView(
                id,
                "low",
                tile.condition() == TurbineCondition.NORMAL && soonest == null ? "Normal" : idle);
      }
    };
  }

  /** Returns its place when only some tiles fit, the most pressing first. */
  int rank() {
    return List.of("high", "medium", "unsure", "low").indexOf(tone);
  }
}
