package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.scada.FleetSums;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.Period;
import org.galeward.service.store.JobTable;
import org.galeward.service.store.ScadaTable;
import org.galeward.service.store.ScadaTable.Datum;
import org.galeward.service.store.ScadaTable.Kind;
import org.galeward.service.store.TurbineId;
import org.galeward.service.store.TurbineRows;
import org.jspecify.annotations.Nullable;

/**
 * Adds and removes one turbine's stored rows, and then brings its state up to date, within one
 * write.
 */
final class TurbineChange {
  private static final int CHUNK = 5_000;

  private final Service service;
  private final FarmUpdate farm;
  private final TurbineId id;
  private final ScadaTable table;
  private final TurbineReplay replay;
  private boolean changed;
  private long fresh;
  private long conflicts;
  private long leftOut;
  private long removed;

  TurbineChange(Service service, FarmUpdate farm, String name) {
    Regrading.requireName(name);
    this.service = service;
    this.farm = farm;
    id = farm.id(name);
    table = farm.data().table();
    replay = farm.replay(name);
  }

  /** Stores events, which are in time order. */
  TurbineChange addEvents(List<Event> events) {
    requireRepairsKept(events);
    List<Datum> added = table.add(id, Kind.EVENT, events.stream().map(StoredRows::of).toList());
    fresh += added.size();
    added.stream().findFirst().ifPresent(first -> changedAt(Kind.EVENT, first.at()));
    return this;
  }

  /** Removes stored events, which are in time order. */
  TurbineChange removeEvents(List<Event> events) {
    requireRepairsKept(events);
    table.remove(id, Kind.EVENT, events.stream().map(StoredRows::of).toList());
    removed += events.size();
    events.stream().findFirst().ifPresent(first -> changedAt(Kind.EVENT, first.start()));
    return this;
  }

  /** Removes some of a period's events. The repairs that closed a job stay. */
  TurbineChange removeEvents(Period period, Predicate<Event> chosen) {
    Set<Event> kept =
        new JobTable(farm.handle())
            .withRepairs(id).stream().flatMap(job -> Jobs.events(job).stream()).collect(toSet());
    return removeEvents(
        farm.data().events(id, period.from()).stream()
            .filter(
                event ->
                    period.contains(event.start()) && chosen.test(event) && !kept.contains(event))
            .toList());
  }

  /**
   * Stores rows of signals, which are in time order, but none that disagrees with a stored value.
   */
  TurbineChange addSignals(List<Datum> rows) {
    rows.stream().findFirst().ifPresent(first -> requireKept(first.at()));
    List<Datum> added = table.add(id, Kind.SIGNALS, agreeing(rows));
    fresh += added.size();
    added.stream().findFirst().ifPresent(first -> changedAt(Kind.SIGNALS, first.at()));
    return this;
  }

  /**
   * Two values at one instant would both count as missing, and could so erase an alert. So the
   * stored one stands. In the repeated autumn hour two rows may rightly differ, and both are taken.
   */
  private List<Datum> agreeing(List<Datum> rows) {
    if (rows.isEmpty()) {
      return rows;
    }
    Map<Instant, List<Datum>> stored = new HashMap<>();
    rows.forEach(row -> stored.put(row.at(), new ArrayList<>(0)));
    table.each(
        id,
        Kind.SIGNALS,
        span(rows),
        row -> {
          List<Datum> atOnce = stored.get(row.at());
          if (atOnce != null && StoredRows.shift(row) == 0) {
            atOnce.add(row);
          }
        });
    List<Datum> agreeing = new ArrayList<>();
    for (Datum row : rows) {
      long disagreeing =
          StoredRows.shift(row) == 0 ? disagreements(row, requireNonNull(stored.get(row.at()))) : 0;
      conflicts += disagreeing;
      if (disagreeing == 0) {
        agreeing.add(row);
      } else {
        leftOut++;
      }
    }
    return agreeing;
  }

  private static long disagreements(Datum row, List<Datum> stored) {
    if (stored.isEmpty()
        || stored.stream().anyMatch(other -> Arrays.equals(other.content(), row.content()))) {
      return 0;
    }
    List<SortedMap<Integer, Double>> others = stored.stream().map(StoredRows::values).toList();
    return StoredRows.values(row).entrySet().stream()
        .filter(
            value ->
                others.stream()
                    .anyMatch(
                        other ->
                            other.getOrDefault(value.getKey(), value.getValue()) - value.getValue()
                                != 0))
        .count();
  }

  /** Returns the time from the first of some rows to the last, with both. */
  static Period span(List<Datum> rows) {
    return new Period(rows.get(0).at(), rows.get(rows.size() - 1).at().plusMillis(1));
  }

  TurbineChange removeSignals(Period period) {
    requireKept(period.from());
    table.edge(id, Kind.SIGNALS, period, false).ifPresent(first -> changedAt(Kind.SIGNALS, first));
    removed += table.remove(id, Kind.SIGNALS, period);
    return this;
  }

  /** Removes some signals' values from the rows of a period. */
  TurbineChange removeSignals(Period period, List<String> signals) {
    Set<Integer> numbers = Set.copyOf(table.numbers(signals));
    List<Datum> rest = new ArrayList<>();
    table.each(
        id,
        Kind.SIGNALS,
        period,
        row -> {
          SortedMap<Integer, Double> values = StoredRows.values(row);
          values.keySet().removeAll(numbers);
          if (!values.isEmpty()) {
            rest.add(StoredRows.with(row, values));
          }
        });
    removeSignals(period);
    table.add(id, Kind.SIGNALS, rest);
    return this;
  }

  /** Takes all of another turbine's rows as if they had been posted for this one. */
  TurbineChange takeRowsOf(TurbineId other) {
    addEvents(farm.data().events(other, null));
    for (Instant from = StoredData.BEGINNING; ; ) {
      List<Datum> chunk = new ArrayList<>();
      boolean last =
          table.eachWhile(
              other,
              Kind.SIGNALS,
              new Period(from, null),
              row ->
                  (chunk.size() < CHUNK || row.at().equals(chunk.get(chunk.size() - 1).at()))
                      && chunk.add(row));
      addSignals(chunk);
      if (last) {
        return this;
      }
      from = requireNonNull(span(chunk).to());
    }
  }

  private void changedAt(Kind kind, Instant time) {
    changed = true;
    if (kind == Kind.EVENT) {
      replay.eventsChangedAt(time);
    } else {
      replay.signalsChangedAt(time);
    }
  }

  private void requireRepairsKept(List<Event> events) {
    if (replay.before().keptFrom() != null) {
      events.stream()
          .filter(event -> farm.settings().rules().repairOf(event).isPresent())
          .findFirst()
          .ifPresent(repair -> requireKept(repair.start()));
    }
  }

  private void requireKept(@Nullable Instant time) {
    Instant kept =
        FleetSums.later(
            replay.before().keptFrom(),
            farm.farm().madeUp()
                ? null
                : service.settings().retention().signalsFrom(service.now()));
    if (kept != null && (time == null || time.isBefore(kept))) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The signals of "
              + Text.quote(id.name())
              + " are kept only from "
              + kept.truncatedTo(ChronoUnit.SECONDS)
              + ", so nothing earlier can be added, corrected or replayed.",
          Fix.say("Leave out what is older."));
    }
  }

  /** Saves the turbine's new state, or drops it if no row is left. */
  void save() {
    if (removed > 0
        && Stream.of(Kind.values())
            .allMatch(kind -> table.edge(id, kind, Period.ALL, false).isEmpty())
        && replay.before().keptFrom() == null) {
      new TurbineRows(farm.handle()).forgetStates(id);
      farm.sumAfresh();
    } else if (changed) {
      farm.save(replay, Math.min(fresh, FeedBatch.MAX_ROWS));
    }
  }

  /** Returns whether the store had no row of the turbine before. */
  boolean isNew() {
    return changed && replay.before().facts() == null && !replay.before().pending();
  }

  boolean wentBack() {
    return replay.wentBack();
  }

  long fresh() {
    return fresh;
  }

  /** Returns how many values disagreed with stored ones. */
  long conflicts() {
    return conflicts;
  }

  /** Returns how many rows held such a value. */
  long leftOut() {
    return leftOut;
  }

  long removed() {
    return removed;
  }
}
