package org.galeward.service;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.input.feeds.FeedKind;
import org.galeward.input.feeds.SignalFiles;
import org.galeward.input.source.Source;
import org.galeward.scada.Catalogue;
import org.galeward.scada.FleetContext;
import org.galeward.service.store.AuditTable;
import org.galeward.service.store.TurbineTable;
import org.jspecify.annotations.Nullable;

/**
 * Takes batches of events and signals, in any order, and keeps their turbines' scores up to date.
 */
public final class TurbineFeed {
  private static final int MAX_WARNINGS = 100;

  /** The logs of a file are held in the heap, while its signals wait on disk. */
  private static final int MAX_FILE_EVENTS = 1_000_000;

  /**
   * What came of a batch.
   *
   * @param fresh how many of its rows the store did not have
   * @param leftOut how many disagreed with stored ones
   * @param conflicts how many values of those rows did
   * @param removed how many stored rows it replaced
   * @param replayed how many turbines' stored data had to be read again
   * @param notes what was read, and which parts of it were not used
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
      List<String> notes,
      List<Problem> warnings) {}

  /** A batch that has been read and checked. It must be closed. */
  public final class Checked implements AutoCloseable {
    private final FeedParts parts = new FeedParts(service);

    /** Stores it whole or not at all. */
    public <A> A store(Caller<Intake, A> caller) {
      return service.update(caller, updates -> take(updates, null));
    }

    /**
     * Returns the correction in which it replaces what lies from each turbine's first time to its
     * last.
     */
    public Correction<Intake> replacing() {
      return new Correction<>(this::take);
    }

    private Intake take(Updates updates, @Nullable String replacedBy) {
      Tally tally = new Tally(true);
      parts.all().forEach(part -> TurbineFeed.this.take(updates, part, replacedBy, tally));
      return tally.of(parts);
    }

    @Override
    public void close() {
      parts.close();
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
    return FeedParts.target(service, service.scope().target()).catalogue();
  }

  /** Reads a batch of signals or of a log. */
  public Checked check(FeedBatch batch, boolean signals) {
    Checked checked = new Checked();
    try {
      checked.parts.read(batch, signals);
      return checked;
    } catch (RuntimeException e) {
      checked.close();
      throw e;
    }
  }

  /**
   * Stores the logs and signals of a file that may be far larger than a batch. Nothing is stored
   * unless all of it can be read. It is then stored in steps, between which other writes go on.
   */
  public Intake load(String by, FeedBatch file, FeedKind kind, Progress progress) {
    try (FeedParts parts = new FeedParts(service)) {
      if (kind.log()) {
        parts.read(file.upTo(MAX_FILE_EVENTS), false);
      }
      if (kind.signals()) {
        parts.read(file.upTo(Long.MAX_VALUE), true);
      }
      Tally tally = new Tally(false);
      service.settling().after(parts.farms(), () -> storeInSteps(by, parts.all(), tally, progress));
      return tally.of(parts);
    }
  }

  private void storeInSteps(String by, List<FeedPart> parts, Tally tally, Progress progress) {
    long total = parts.stream().mapToLong(part -> part.turbines().size()).sum();
    long done = 0;
    for (FeedPart part : parts) {
      for (String turbine : part.turbines()) {
        progress.report("Storing", done++, total);
        part.inSteps(
            turbine,
            step ->
                service.update(
                    Caller.<Tally>named(by), updates -> take(updates, step, null, tally)));
      }
    }
  }

  /** Stores a farm's rows, in place of what they overlap if somebody asks for that. */
  private Tally take(Updates updates, FeedPart part, @Nullable String replacedBy, Tally tally) {
    FarmUpdate farm = updates.creating(part.target().farm());
    String hash = part.target().hash();
    if (hash.isEmpty() ? !farm.farm().revision().isEmpty() : !hash.equals(farm.settings().hash())) {
      throw new Refusal(
          Refusal.Reason.BUSY,
          "The farm's catalogue changed while the batch was read.",
          Fix.say("Send it again."));
    }
    long removedBefore = tally.removed;
    if (replacedBy != null) {
      farm.correct();
    }
    store(farm, part, replacedBy != null, tally);
    if (replacedBy != null) {
      record(farm, part, replacedBy, tally.removed - removedBefore);
    }
    return tally;
  }

  private static final class Tally {
    final List<String> added = new ArrayList<>();
    final Set<Problem> doubts = new LinkedHashSet<>();

    /** The warnings of each farm's totals, as they last stood. */
    final Map<String, List<Problem>> totals = new TreeMap<>();

    long rows;
    long fresh;
    long leftOut;
    long conflicts;
    long removed;
    int replayed;

    /** Whether each write scores its turbines. */
    final boolean scores;

    Tally(boolean scores) {
      this.scores = scores;
    }

    Intake of(FeedParts parts) {
      Stream<Problem> disagreement =
          conflicts == 0 ? Stream.empty() : Stream.of(FeedDoubts.conflicts(conflicts, leftOut));
      return new Intake(
          rows,
          fresh,
          leftOut,
          conflicts,
          removed,
          replayed,
          parts.farms(),
          parts.all().stream()
              .flatMap(part -> part.turbines().stream())
              .distinct()
              .sorted()
              .toList(),
          added,
          parts.notes(),
          Stream.of(
                  disagreement,
                  doubts.stream(),
                  totals.values().stream().flatMap(List::stream),
                  parts.warnings().stream())
              .flatMap(Function.identity())
              .limit(MAX_WARNINGS)
              .toList());
    }
  }

  private void store(FarmUpdate farm, FeedPart part, boolean replaces, Tally tally) {
    List<String> added = new ArrayList<>();
    SortedSet<Instant> days = new TreeSet<>();
    for (String name : part.turbines()) {
      FeedPart.Rows rows = part.rows(farm, name);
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
      List<String> known = new TurbineTable(farm.handle()).names(part.target().farm());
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
    FleetContext fleet = tally.scores ? farm.commit() : farm.commitUnscored();
    tally.totals.put(part.target().farm(), fleet.totals().warnings());
  }

  private void record(FarmUpdate farm, FeedPart part, String by, long removed) {
    boolean signals = part instanceof FeedPart.Signals;
    List<String> turbines = part.turbines();
    Corrections.record(
        farm,
        new AuditTable.Entry(
            0,
            service.now(),
            by,
            signals ? AuditTable.Action.REPLACE_SIGNALS : AuditTable.Action.REPLACE_EVENTS,
            part.target().farm(),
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
