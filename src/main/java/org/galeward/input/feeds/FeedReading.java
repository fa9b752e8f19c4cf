package org.galeward.input.feeds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.worksheet.Note;
import org.jspecify.annotations.Nullable;

/** One reading of several files: what was wrong in them, and what had to be assumed. */
final class FeedReading {
  private static final int SKIPS_SHOWN = 5;

  private record Note(Problem first, long count) {}

  private final TimeOptions times;
  private final boolean skipInvalid;
  private final Consumer<Problem> warnings;
  private final Problems refusals = new Problems();
  private final Map<String, Note> notes = new LinkedHashMap<>();
  private final @Nullable FeedBatch batch;
  private long skipped;

  FeedReading(TimeOptions times, boolean skipInvalid, Consumer<Problem> warnings) {
    this(times, skipInvalid, warnings, null);
  }

  FeedReading(FeedBatch batch, Consumer<Problem> warnings) {
    this(batch.times(), false, warnings, batch);
  }

  private FeedReading(
      TimeOptions times,
      boolean skipInvalid,
      Consumer<Problem> warnings,
      @Nullable FeedBatch batch) {
    this.batch = batch;
    this.times = times;
    this.skipInvalid = skipInvalid;
    this.warnings = warnings;
  }

  /** Returns the batch that is being read, or null for files. */
  @Nullable FeedBatch batch() {
    return batch;
  }

  TimeOptions times() {
    return times;
  }

  /** Opens each file in turn. A fault in one does not hide those in the next. */
  void each(List<Source> sources, Predicate<List<String>> header, Consumer<Table> reader) {
    for (Source source : sources) {
      try (Table table = Table.open(source, null, header)) {
        table.book().warnings().forEach(warnings);
        reader.accept(table);
      } catch (InputException e) {
        refusals.addAll(e);
      }
    }
  }

  void warn(Problem problem) {
    warnings.accept(problem);
  }

  /** Counts a warning of some kind, of which only the first is shown. */
  void note(String kind, Supplier<Problem> problem) {
    Note old = notes.get(kind);
    notes.put(
        kind, old == null ? new Note(problem.get(), 1) : new Note(old.first(), old.count() + 1));
  }

  /** Takes the reason why a row cannot be used. */
  void invalid(Problem problem) {
    if (!skipInvalid) {
      refusals.add(problem);
    } else if (skipped++ < SKIPS_SHOWN) {
      warnings.accept(problem);
    }
  }

  long skipped() {
    return skipped;
  }

  /** Refuses the input if anything was wrong, and otherwise gives the gathered warnings. */
  void finish() {
    refusals.throwIfAny();
    for (Note note : notes.values()) {
      Problem first = note.first();
      String more = note.count() == 1 ? "" : " The same holds for " + (note.count() - 1) + " more.";
      warnings.accept(new Problem(first.place(), first.cause() + more, first.remedy()));
    }
    if (skipped > 0) {
      warnings.accept(new Problem("", "Skipped " + Text.count(skipped, "invalid row") + ".", ""));
    }
  }
}
