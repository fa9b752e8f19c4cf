package org.galeward.service;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.galeward.scada.events.ModeEntry;
import org.galeward.scada.events.Period;
import org.galeward.service.store.StoppageTable;
import org.jspecify.annotations.Nullable;

/** The fleet's stoppages, one by one and summed. */
public final class Downtime {
  /**
   * One mode's fault stoppages.
   *
   * @param entry what the catalogue says of the mode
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
    List<StoppageTable.Entry> rows =
        read(
            turbine,
            table ->
                after.isEmpty()
                    ? table.page(turbine, period, Long.MAX_VALUE, "", 0, paging.limit() + 1)
                    : table.page(
                        turbine,
                        period,
                        Long.parseLong(after.get(0)),
                        turbine == null ? after.get(2) : turbine,
                        Integer.parseInt(after.get(1)),
                        paging.limit() + 1));
    return paging.slice(
        rows,
        row ->
            row.stoppage().start().toEpochMilli()
                + "."
                + row.position()
                + "."
                + (turbine == null ? row.turbine() : ""),
        row -> row);
  }

  /** Sums the fault stoppages of a turbine, or of all, that began in a period. */
  public Ranked ranking(@Nullable String turbine, Period period) {
    List<StoppageTable.Total> totals =
        read(turbine, table -> table.totals(turbine, period)).stream()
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
            .map(total -> new ModeTotal(total, mode(total.mode()).orElse(null)))
            .toList(),
        totals.stream().filter(total -> total.mode().isEmpty()).toList());
  }

  /** Returns what the service's catalogue, or else the example's, says of a mode. */
  public Optional<ModeEntry> mode(String id) {
    return service.feed().fleets().stream()
        .flatMap(fleet -> fleet.rules().modes().stream())
        .filter(mode -> mode.id().equals(id))
        .findFirst();
  }

  private <T> T read(@Nullable String turbine, Function<StoppageTable, T> query) {
    return service
        .database()
        .read(
            handle -> {
              if (turbine != null) {
                Turbines.state(handle, turbine);
              }
              return query.apply(new StoppageTable(handle));
            });
  }
}
