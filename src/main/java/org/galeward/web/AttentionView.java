package org.galeward.web;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.galeward.service.JobVisit;
import org.galeward.service.Turbines;
import org.galeward.service.store.JobState;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineCondition;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * The first screen: what needs a crew, and how every turbine stands.
 *
 * @param present the end of the period that is scored
 * @param live the jobs that are not closed, soonest first
 * @param madeUp the names of the example's turbines
 */
public record AttentionView(
    AsOf asOf,
    Instant now,
    Instant present,
    List<StoredJob> live,
    List<Turbines.Tile> turbines,
    List<ChangeView> news,
    List<String> madeUp) {
  public static final int MAX_VISITS = 12;
  public static final int MAX_OTHERS = 6;
  private static final int MAX_TILES = 96;

  /** Returns each visit's jobs, of which the first sets its date. */
  public List<List<JobView>> visits() {
    return JobVisit.of(live).stream().map(visit -> JobView.of(visit.jobs(), now, asOf)).toList();
  }

  /** Returns the jobs of turbines that get no visit. */
  public List<JobView> others() {
    Set<TurbineId> visited =
        live.stream().filter(StoredJob::makesVisit).map(StoredJob::turbineId).collect(toSet());
    return JobView.of(
        live.stream().filter(job -> !visited.contains(job.turbineId())).toList(), now, asOf);
  }

  public List<TileView> allTiles() {
    return TileView.of(turbines, JobView.of(live, now, asOf), logsOnly());
  }

  /** Returns all of a small fleet, and the most pressing of a large one. */
  public List<TileView> tiles() {
    List<TileView> all = allTiles();
    return all.size() <= MAX_TILES
        ? all
        : all.stream().sorted(Comparator.comparingInt(TileView::rank)).limit(MAX_TILES).toList();
  }

  public static String headline(int visits) {
    return switch (visits) {
      case 0 -> "Nothing needs a crew";
      case 1 -> "1 turbine needs a crew";
      default -> visits + " turbines need a crew";
    };
  }

  public long overdue() {
    return live.stream().filter(job -> job.isOverdue(now)).count();
  }

  public long untaken() {
    return live.stream().filter(job -> job.state() == JobState.OPEN).count();
  }

  /** Returns whether no signal is judged or missed anywhere, as in a fleet that sends only logs. */
  public boolean logsOnly() {
    return turbines.stream()
            .map(Turbines.Tile::condition)
            .allMatch(Set.of(TurbineCondition.UNKNOWN, TurbineCondition.UNWATCHED)::contains)
        && live.stream().noneMatch(job -> job.kind().equals("restore-data"));
  }

  /** Returns how many turbines could hide a fault, for want of recent and sound data. */
  public long unseen() {
    boolean logsOnly = logsOnly();
    return turbines.stream()
        .filter(tile -> !tile.retired())
        .filter(
            tile ->
                tile.stale()
                    || tile.dataAt() == null
                    || (!logsOnly && tile.condition() == TurbineCondition.UNKNOWN))
        .count();
  }

  public @Nullable Instant latestData() {
    return turbines.stream()
        .flatMap(tile -> Stream.ofNullable(Days.dataEnd(tile.dataAt(), present)))
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** Returns whether all feeds have stopped, as they have when old exports were loaded. */
  public boolean allStale() {
    return latestData() != null
        && turbines.stream()
            .allMatch(tile -> tile.stale() || tile.retired() || tile.dataAt() == null);
  }
}
