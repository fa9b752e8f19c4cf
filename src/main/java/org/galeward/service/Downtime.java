package org.galeward.service;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.events.Period;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The farms' stoppages, one by one and summed. */
public final class Downtime {
  /**
   * One mode's fault stoppages.
   *
   * @param entry what its farm's catalogue says of the mode
   */
  public record ModeTotal(StoppageTable.Total total, @Nullable ModeEntry entry) {}

  /** Both lists have the most hours first. */
  public record Ranked(List<ModeTotal> modes, List<StoppageTable.Total> unmatched) {}

  private final Service service;

  Downtime(Service service) {
    this.service = service;
  }

  /** Lists the stoppages of a turbine, or of all, that began in a period, newest first. */
  public Paging.Slice<StoppageTable.Entry> stoppages(
      @Nullable String turbine, Period period, Paging paging) {
    List<String> after = paging.parts("(-?\\d{1,18})\\.(\\d{1,9})\\.(.*)");
    FarmFilter farms = service.scope().filter();
    List<StoppageTable.Entry> rows =
        service
            .database()
            .read(
                handle -> {
                  StoppageTable table = new StoppageTable(handle);
                  TurbineId id = locate(handle, turbine);
                  return after.isEmpty()
                      ? table.page(farms, id, period, Long.MAX_VALUE, "", 0, paging.limit() + 1)
                      : table.page(
                          farms,
                          id,
                          period,
                          Long.parseLong(after.get(0)),
                          id == null ? after.get(2) : id.key(),
                          Integer.parseInt(after.get(1)),
                          paging.limit() + 1);
                });
    return paging.slice(
        rows,
        row ->
            row.stoppage().start().toEpochMilli()
                + "."
                + row.position()
                + "."
                + (turbine == null ? row.turbineId().key() : ""),
        row -> row);
  }

  /** Sums the fault stoppages of a turbine, or of each farm, that began in a period. */
  public Ranked ranking(@Nullable String turbine, Period period) {
    return service
        .database()
        .read(
            handle -> {
              TurbineId id = locate(handle, turbine);
              List<StoppageTable.Total> totals =
                  new FarmTable(handle)
                          .all(id == null ? service.scope().filter() : FarmFilter.of(id.farm()))
                          .stream()
                          .flatMap(
                              farm ->
                                  new StoppageTable(handle)
                                      .totals(farm.name(), id, period).stream())
                          .sorted(
                              Comparator.comparingLong(StoppageTable.Total::downtimeMillis)
                                  .thenComparingLong(StoppageTable.Total::stoppages)
                                  .reversed()
                                  .thenComparing(StoppageTable.Total::mode)
                                  .thenComparing(StoppageTable.Total::message))
                          .toList();
              return new Ranked(
                  totals.stream()
                      .filter(total -> !total.mode().isEmpty())
                      .map(
                          total ->
                              new ModeTotal(
                                  total,
                                  mode(handle, FarmFilter.of(total.farm()), total.mode())
                                      .orElse(null)))
                      .toList(),
                  totals.stream().filter(total -> total.mode().isEmpty()).toList());
            });
  }

  /** Returns what the first of the scope's catalogues that has a mode says of it. */
  public Optional<ModeEntry> mode(String id) {
    return service.database().read(handle -> mode(handle, service.scope().filter(), id));
  }

  private Optional<ModeEntry> mode(Handle handle, FarmFilter farms, String id) {
    return new FarmTable(handle)
        .all(farms).stream()
            .flatMap(farm -> service.settingsOf(handle, farm).rules().modes().stream())
            .filter(mode -> mode.id().equals(id))
            .findFirst();
  }

  private @Nullable TurbineId locate(Handle handle, @Nullable String turbine) {
    service.requireChosen(handle);
    return turbine == null ? null : service.turbines().locate(handle, turbine);
  }
}
