package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.Note;
import org.jspecify.annotations.Nullable;

/** One reading of several files: what was wrong in them, and what had to be assumed. */
public final class FeedReading {
  private static final int SKIPS_SHOWN = 5;
  private static final int SKIPS_NAMED = 1_000;

  private record Note(Problem first, long count) {}

  private final TimeOptions times;
  private final boolean skipInvalid;
  private final Consumer<Problem> warnings;
  private final Problems refusals = new Problems();
  private final Map<String, Note> notes = new LinkedHashMap<>();
  private final @Nullable FeedBatch batch;
  private final FeedAccount account;
  private final List<String> skippedPlaces = new ArrayList<>();
  private @Nullable Predicate<String> farms;
  private long skipped;
  private long batchRows;

  /**
   * Starts a reading of files.
   *
   * @param skipInvalid whether rows that cannot be used are counted in a warning and left out
   * @param account may be shared with other readings of the same files
   */
  public FeedReading(
      TimeOptions times, boolean skipInvalid, Consumer<Problem> warnings, FeedAccount account) {
    this(times, skipInvalid, warnings, account, null);
  }

  public FeedReading(FeedBatch batch, Consumer<Problem> warnings, FeedAccount account) {
    this(batch.times(), false, warnings, account, batch);
  }

  private FeedReading(
      TimeOptions times,
      boolean skipInvalid,
      Consumer<Problem> warnings,
      FeedAccount account,
      @Nullable FeedBatch batch) {
    this.account = account;
    this.batch = batch;
    this.times = times;
    this.skipInvalid = skipInvalid;
    this.warnings = warnings;
  }

  /**
   * Keeps to the rows whose farm passes this test, if any. The farm of a row that names none is
   * empty.
   */
  public FeedReading only(@Nullable Predicate<String> chosen) {
    farms = chosen;
    return this;
  }

  /** Returns that test, or null if rows are not told apart by their farms. */
  @Nullable Predicate<String> farms() {
    return farms;
  }

  /** Returns the batch that is being read, or null for files. */
  @Nullable FeedBatch batch() {
    return batch;
  }

  TimeOptions times() {
    return times;
  }

  /** Runs a reading that has its account to itself, and warns of what that left out. */
  static <T> T alone(Consumer<Problem> warnings, Function<FeedAccount, T> reading) {
    FeedAccount account = new FeedAccount();
    T result = reading.apply(account);
    account.warnings().forEach(warnings);
    return result;
  }

  FeedAccount account() {
    return account;
  }

  /** Counts rows towards a batch's limit, over all of its tables. */
  void countRows(int rows, Table table, Row row) {
    batchRows += rows;
    if (batch != null && batchRows > batch.maxRows()) {
      throw new InputException(
          table.place(row),
          "the batch has over " + batch.maxRows() + " rows, which is the limit.",
          "Send it in parts.");
    }
  }

  /**
   * Reads the wanted tables of each file in turn. A fault in one file does not hide those in the
   * next.
   */
  void each(
      List<Source> sources,
      Predicate<List<String>> header,
      Predicate<FeedTable> wanted,
      String what,
      Consumer<FeedTable> reader) {
    FeedFiles files = new FeedFiles(header, wanted, what, account, warnings);
    for (Source source : sources) {
      try {
        files.read(source, reader);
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
    } else if (skippedPlaces.size() < SKIPS_NAMED) {
      skippedPlaces.add(problem.place());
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
    account.leaveOut("further invalid rows", skippedPlaces);
    if (skipped > 0) {
      warnings.accept(new Problem("", "Skipped " + Text.count(skipped, "invalid row") + ".", ""));
    }
  }
}
