package org.galeward.service;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.FarmColumn;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.source.Source;
import org.galeward.plumbing.LazyLists;
import org.galeward.scada.Catalogue;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.LogDoubts;
import org.galeward.scada.events.Period;
import org.galeward.scada.signals.SignalLayout;
import org.galeward.service.store.AuditTable;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.FarmTable;
import org.galeward.service.store.ScadaTable.Datum;
import org.galeward.service.store.TurbineTable;
import org.jspecify.annotations.Nullable;

/**
 * Takes batches of events and signals, in any order, and keeps their turbines' scores up to date.
 */
public final class TurbineFeed {
  private static final int MAX_WARNINGS = 100;

  /**
   * What came of a batch.
   *
   * @param fresh how many of its rows the store did not have
   * @param leftOut how many disagreed with stored ones
   * @param conflicts how many values of those rows did
   * @param removed how many stored rows it replaced
   * @param replayed how many turbines' stored data had to be read again
   */
  public record Intake(
      long rows,
      long fresh,
      long leftOut,
      long conflicts,
      long removed,
      int replayed,
      List<String> farms,
      List<String> turbines,
      List<String> newTurbines,
      List<Problem> warnings) {}

  /** One turbine's rows, in time order, as a way to store them. */
  private record Rows(
      List<Instant> times,
      UnaryOperator<TurbineChange> removing,
      UnaryOperator<TurbineChange> adding) {}

  /** One farm's share of a batch, as it was read under the settings with this hash. */
  private record Part(
      String farm, String hash, List<String> turbines, BiFunction<FarmUpdate, String, Rows> rows) {}

  /** A batch that has been read and checked. It must be closed. */
  public final class Checked implements AutoCloseable {
    private final boolean signals;
    private final List<Part> parts = new ArrayList<>();
    private final List<SignalFiles> files = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    private Checked(boolean signals) {
      this.signals = signals;
    }

    /** Stores it whole or not at all. */
    public <A> A store(Caller<Intake, A> caller) {
      return service.update(caller, updates -> take(updates, this, null));
    }

    /**
     * Returns the correction in which it replaces what lies from each turbine's first time to its
     * last.
     */
    public Correction<Intake> replacing() {
      return new Correction<>((updates, by) -> take(updates, this, by));
    }

    @Override
    public void close() {
      files.forEach(SignalFiles::close);
    }
  }

  private final Service service;

  TurbineFeed(Service service) {
    this.service = service;
  }

  public <A> A events(Caller<Intake, A> caller, FeedBatch batch) {
    try (Checked checked = check(batch, false)) {
      return checked.store(caller);
    }
  }

  public <A> A signals(Caller<Intake, A> caller, FeedBatch batch) {
    try (Checked checked = check(batch, true)) {
      return checked.store(caller);
    }
  }

  /**
   * Tells whether a file is a log or signals, and whether the farm's catalogue reads it, or only a
   * shipped one.
   */
  public Optional<FeedKind> recognise(Source source) {
    return FeedKind.of(source, catalogue());
  }

  /** Returns the catalogue that reads the scope's farm's files. */
  public Catalogue catalogue() {
    return catalogueOf(service.scope().target()).getKey();
  }

  /**
   * Returns a farm's catalogue, with the hash of its settings, which is empty if the farm is yet to
   * be created.
   */
  private Map.Entry<Catalogue, String> catalogueOf(String farm) {
    return service
        .database()
        .read(
            handle ->
                new FarmTable(handle)
                    .find(farm)
                    .map(known -> service.settingsOf(handle, known))
                    .map(settings -> Map.entry(settings.scoring().catalogue(), settings.hash()))
                    .orElse(Map.entry(service.settings().scoring().catalogue(), "")));
  }

  /** Reads a batch of signals or of a log, each row under the catalogue of its farm. */
  public Checked check(FeedBatch batch, boolean signals) {
    Checked checked = new Checked(signals);
    try {
      split(batch.source(), checked.warnings)
          .forEach(
              (farm, source) ->
                  read(
                      checked,
                      farm,
                      new FeedBatch(source, batch.times(), batch.turbine(), batch.now())));
      return checked;
    } catch (RuntimeException e) {
      checked.close();
      throw e;
    }
  }

  /**
   * A farm column counts only for farms that exist, so that an old feed which has one keeps its
   * turbines' history.
   */
  private Map<String, Source> split(Source source, List<Problem> warnings) {
    FarmColumn column = FarmColumn.of(source).orElse(null);
    if (column == null) {
      return Map.of(service.scope().target(), source);
    }
    Set<String> known =
        service.database().read(handle -> new FarmTable(handle).all(FarmFilter.ALL)).stream()
            .filter(farm -> !farm.madeUp())
            .map(FarmTable.Farm::name)
            .collect(toSet());
    List<String> unknown =
        column.values().stream()
            .filter(
                value ->
                    !value.isEmpty()
                        && !known.contains(value)
                        && !value.equals(service.scope().chosen()))
            .limit(5)
            .map(Text::quote)
            .toList();
    if (!unknown.isEmpty()) {
      warnings.add(
          new Problem(
              source.name(),
              "the column farm names "
                  + String.join(", ", unknown)
                  + ", which is no farm here, so those rows went to the farm "
                  + Text.quote(service.scope().target())
                  + ".",
              "To keep them apart, first create the farm, by naming it in a request."));
    }
    return column.split(
        value -> (known.contains(value) ? service.scope().on(value) : service.scope()).target());
  }

  private void read(Checked checked, String farm, FeedBatch batch) {
    Map.Entry<Catalogue, String> catalogue = catalogueOf(farm);
    try {
      checked.parts.add(
          checked.signals
              ? signalsOf(checked, farm, catalogue, batch)
              : eventsOf(checked, farm, catalogue, batch));
    } catch (InputException e) {
      // The likeliest cause goes first: that it is for another route, or another catalogue.
      Problem misfit =
          FeedKind.of(batch.source(), catalogue.getKey())
              .flatMap(kind -> kind.misfit(batch.source().name(), checked.signals))
              .orElseThrow(() -> e);
      throw new InputException(Stream.concat(Stream.of(misfit), e.problems().stream()).toList());
    }
  }

  private static Part eventsOf(
      Checked checked, String farm, Map.Entry<Catalogue, String> catalogue, FeedBatch batch) {
    EventRules rules = catalogue.getKey().events();
    List<Event> all = batch.events(rules.layouts(), checked.warnings::add);
    checked.warnings.addAll(LogDoubts.ofEvents(rules, all));
    Map<String, List<Event>> logs =
        all.stream().collect(groupingBy(Event::turbine, TreeMap::new, Collectors.toList()));
    return new Part(
        farm,
        catalogue.getValue(),
        List.copyOf(logs.keySet()),
        (update, name) -> {
          List<Event> events = requireNonNull(logs.get(name));
          Period span =
              new Period(
                  events.get(0).start(), events.get(events.size() - 1).start().plusMillis(1));
          // An alarm log replaces no logbook's entries, nor a logbook any alarms.
          Set<Boolean> kinds = events.stream().map(Event::logbook).collect(toSet());
          return new Rows(
              events.stream()
                  .map(event -> rules.isOnlyRepair(event) ? Instant.EPOCH : event.start())
                  .toList(),
              change -> change.removeEvents(span, event -> kinds.contains(event.logbook())),
              change -> change.addEvents(events));
        });
  }

  private static Part signalsOf(
      Checked checked, String farm, Map.Entry<Catalogue, String> catalogue, FeedBatch batch) {
    SignalLayout layout = catalogue.getKey().signals().layout();
    if (layout.names().isEmpty()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT,
          "The catalogue watches no signal, so none would be kept.",
          FeedKind.of(batch.source(), catalogue.getKey())
              .filter(FeedKind::signals)
              .map(FeedKind::fix)
              .orElse(
                  Fix.say("Give the farm a catalogue that does, or start the service with such a ")
                      .and(Fix.name(Setting.CATALOGUE))));
    }
    SignalFiles files = batch.signals(layout, checked.warnings::add);
    checked.files.add(files);
    return new Part(
        farm,
        catalogue.getValue(),
        files.turbines(),
        (update, name) -> {
          List<Datum> rows = new ArrayList<>();
          files.rows(
              name,
              (time, shift, values) -> rows.add(update.data().rows().of(time, shift, values)));
          return new Rows(
              LazyLists.map(rows, Datum::at),
              change -> change.removeSignals(TurbineChange.span(rows), files.columns()),
              change -> change.addSignals(rows));
        });
  }

  /** Stores a batch, in place of what it overlaps if somebody asks for that. */
  private Intake take(Updates updates, Checked batch, @Nullable String replacedBy) {
    Tally tally = new Tally();
    for (Part part : batch.parts) {
      FarmUpdate farm = updates.creating(part.farm());
      if (part.hash().isEmpty()
          ? !farm.farm().revision().isEmpty()
          : !part.hash().equals(farm.settings().hash())) {
        throw new Refusal(
            Refusal.Reason.BUSY,
            "The farm's catalogue changed while the batch was read.",
            Fix.say("Send it again."));
      }
      long removedBefore = tally.removed;
      if (replacedBy != null) {
        farm.correct();
      }
      take(farm, part, replacedBy != null, tally);
      if (replacedBy != null) {
        record(farm, part, batch.signals, replacedBy, tally.removed - removedBefore);
      }
    }
    Stream<Problem> conflicts =
        tally.conflicts == 0
            ? Stream.empty()
            : Stream.of(FeedDoubts.conflicts(tally.conflicts, tally.leftOut));
    return new Intake(
        tally.rows,
        tally.fresh,
        tally.leftOut,
        tally.conflicts,
        tally.removed,
        tally.replayed,
        batch.parts.stream().map(Part::farm).toList(),
        batch.parts.stream().flatMap(part -> part.turbines().stream()).distinct().sorted().toList(),
        tally.added,
        Stream.concat(conflicts, Stream.concat(tally.doubts.stream(), batch.warnings.stream()))
            .limit(MAX_WARNINGS)
            .toList());
  }

  private static final class Tally {
    final List<String> added = new ArrayList<>();
    final List<Problem> doubts = new ArrayList<>();
    long rows;
    long fresh;
    long leftOut;
    long conflicts;
    long removed;
    int replayed;
  }

  private void take(FarmUpdate farm, Part part, boolean replaces, Tally tally) {
    List<String> added = new ArrayList<>();
    SortedSet<Instant> days = new TreeSet<>();
    for (String name : part.turbines()) {
      Rows rows = part.rows().apply(farm, name);
      TurbineChange change = new TurbineChange(service, farm, name);
      rows.adding().apply(replaces ? rows.removing().apply(change) : change).save();
      rows.times().stream()
          .filter(time -> !time.equals(Instant.EPOCH))
          .forEach(time -> days.add(time.truncatedTo(ChronoUnit.DAYS)));
      if (change.isNew() && new TurbineTable(farm.handle()).find(farm.id(name)).isEmpty()) {
        added.add(name);
      }
      tally.rows += rows.times().size();
      tally.fresh += change.fresh();
      tally.leftOut += change.leftOut();
      tally.conflicts += change.conflicts();
      tally.removed += change.removed();
      tally.replayed += change.wentBack() ? 1 : 0;
    }
    if (!added.isEmpty()) {
      List<String> known = new TurbineTable(farm.handle()).names(part.farm());
      if (known.size() + added.size()
          > SignalFiles.MAX_TURBINES + (known.contains(Turbines.FARM) ? 1 : 0)) {
        throw new InputException(
            "turbine " + Text.quote(added.get(added.size() - 1)),
            "the farm would have over "
                + SignalFiles.MAX_TURBINES
                + " turbines, which is the limit.",
            "Check that the catalogue names the right column for the turbine.");
      }
      tally.doubts.addAll(FeedDoubts.ofNames(added, known));
      tally.added.addAll(added);
    }
    FeedDoubts.ofTimes(days, farm.farm().sums()).ifPresent(tally.doubts::add);
    tally.doubts.addAll(farm.commit().totals().warnings());
  }

  private void record(FarmUpdate farm, Part part, boolean signals, String by, long removed) {
    List<String> turbines = part.turbines();
    Corrections.record(
        farm,
        new AuditTable.Entry(
            0,
            service.now(),
            by,
            signals ? AuditTable.Action.REPLACE_SIGNALS : AuditTable.Action.REPLACE_EVENTS,
            part.farm(),
            turbines.size() == 1 ? turbines.get(0) : null,
            "Replaced "
                + (signals
                    ? Text.count(removed, "row") + " of signals"
                    : Text.count(removed, "event"))
                + " of "
                + turbines.stream().limit(10).map(Text::quote).collect(joining(", "))
                + (turbines.size() > 10 ? " and " + (turbines.size() - 10) + " more." : "."),
            signals ? 0 : removed,
            signals ? removed : 0));
  }
}
