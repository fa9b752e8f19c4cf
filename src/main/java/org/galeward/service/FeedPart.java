package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.samples.RowSink;
import org.galeward.plumbing.LazyLists;
import org.galeward.scada.Catalogue;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.Period;
import org.galeward.service.store.ScadaTable.Datum;

/** One farm's share of a batch that has been read. */
sealed interface FeedPart {
  /** One turbine's rows, in time order, as a way to store them. */
  record Rows(
      List<Instant> times,
      UnaryOperator<TurbineChange> removing,
      UnaryOperator<TurbineChange> adding) {}

  /**
   * The farm, and the settings under which its rows were read.
   *
   * @param hash empty if the farm is yet to be created
   */
  record Target(String farm, Catalogue catalogue, String hash) {}

  Target target();

  List<String> turbines();

  Rows rows(FarmUpdate update, String turbine);

  /** Hands on a turbine's rows in time order, in parts no larger than a batch may be. */
  void inSteps(String turbine, Consumer<FeedPart> step);

  record Log(Target target, SortedMap<String, List<Event>> byTurbine) implements FeedPart {
    @Override
    public List<String> turbines() {
      return List.copyOf(byTurbine.keySet());
    }

    @Override
    public Rows rows(FarmUpdate update, String turbine) {
      List<Event> events = requireNonNull(byTurbine.get(turbine));
      Period span =
          new Period(events.get(0).start(), events.get(events.size() - 1).start().plusMillis(1));
      // An alarm log replaces no logbook's entries, nor a logbook any alarms.
      Set<Boolean> kinds = events.stream().map(Event::logbook).collect(toSet());
      EventRules rules = target.catalogue().events();
      return new Rows(
          events.stream()
              .map(event -> rules.isOnlyRepair(event) ? Instant.EPOCH : event.start())
              .toList(),
          change -> change.removeEvents(span, event -> kinds.contains(event.logbook())),
          change -> change.addEvents(events));
    }

    @Override
    public void inSteps(String turbine, Consumer<FeedPart> step) {
      List<Event> events = requireNonNull(byTurbine.get(turbine));
      for (int from = 0; from < events.size(); from += FeedBatch.MAX_ROWS) {
        step.accept(
            new Log(
                target,
                new TreeMap<>(
                    Map.of(
                        turbine,
                        events.subList(
                            from, Math.min(events.size(), from + FeedBatch.MAX_ROWS))))));
      }
    }
  }

  /**
   * Signals, which may be on disk.
   *
   * @param columns the signals that the batch has
   * @param source gives a turbine's rows
   */
  record Signals(
      Target target,
      List<String> turbines,
      List<String> columns,
      BiConsumer<String, RowSink> source)
      implements FeedPart {
    @Override
    public Rows rows(FarmUpdate update, String turbine) {
      List<Datum> rows = new ArrayList<>();
      source.accept(
          turbine, (time, shift, values) -> rows.add(update.data().rows().of(time, shift, values)));
      return new Rows(
          LazyLists.map(rows, Datum::at),
          change -> change.removeSignals(TurbineChange.span(rows), columns),
          change -> change.addSignals(rows));
    }

    @Override
    public void inSteps(String turbine, Consumer<FeedPart> step) {
      List<Consumer<RowSink>> waiting = new ArrayList<>();
      FeedPart part =
          new Signals(
              target,
              List.of(turbine),
              columns,
              (name, sink) -> waiting.forEach(row -> row.accept(sink)));
      source.accept(
          turbine,
          (time, shift, values) -> {
            if (waiting.size() == FeedBatch.MAX_ROWS) {
              step.accept(part);
              waiting.clear();
            }
            double[] kept = values.clone();
            waiting.add(sink -> sink.accept(time, shift, kept));
          });
      step.accept(part);
    }
  }
}
