package org.galeward.input.feeds;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.samples.RowSink;
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.input.feeds.samples.SampleStore;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.feeds.time.WrittenTime;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.scada.signals.SampleSink;
import org.galeward.scada.signals.SignalLayout;

/** Tables of signals, checked and sorted by turbine and time, in a heap of bounded size. */
public final class SignalFiles implements AutoCloseable {
  public static final int MAX_TURBINES = 10_000;

  private record Merged(long repeats, long conflicts) {}

  private final SignalLayout layout;
  private final FeedReading reading;
  private final SampleStore store;
  private final Set<String> absent;
  private final Set<String> headings = new LinkedHashSet<>();
  private final Map<String, Merged> merged = new ConcurrentHashMap<>();
  private long rows;
  private long unreadable;

  private SignalFiles(SignalLayout layout, FeedReading reading, int bufferBytes) {
    this.layout = layout;
    this.reading = reading;
    store = new SampleStore(layout.names().size(), bufferBytes);
    absent = new LinkedHashSet<>(layout.names());
  }

  /**
   * Reads the files, or refuses with every fault.
   *
   * @param skipInvalid whether rows that cannot be used are counted in a warning and left out
   */
  public static SignalFiles read(
      List<Source> sources,
      SignalLayout layout,
      TimeOptions times,
      Consumer<Problem> warnings,
      boolean skipInvalid) {
    return read(
        sources, layout, new FeedReading(times, skipInvalid, warnings), SampleStore.BUFFER_BYTES);
  }

  static SignalFiles read(
      List<Source> sources, SignalLayout layout, FeedReading reading, int bufferBytes) {
    SignalFiles files = new SignalFiles(layout, reading, bufferBytes);
    try {
      reading.each(sources, row -> isHeader(layout, row), files::add);
      reading.finish();
      if (!sources.isEmpty()) {
        files.reportAbsent(sources.size() == 1 ? sources.get(0).name() : "");
      }
      files.store.finish();
      return files;
    } catch (RuntimeException e) {
      files.close();
      throw e;
    }
  }

  /** Returns whether a table has a time, and any of the signals. */
  static boolean reads(SignalLayout layout, List<String> headings) {
    return isHeader(layout, headings)
        && layout.names().stream().anyMatch(name -> Headings.find(headings, name) >= 0);
  }

  private static boolean isHeader(SignalLayout layout, List<String> row) {
    return row.size() > 1
        && (Headings.find(row, layout.time()) >= 0 || Headings.find(row, "time") >= 0);
  }

  private static int column(Table table, String name, String plainName) {
    int column = Headings.column(table, name);
    return column >= 0 ? column : Headings.column(table, plainName);
  }

  private void add(Table table) {
    int time = column(table, layout.time(), "time");
    if (time < 0) {
      throw new InputException(List.of(Headings.missing(table, layout.time())));
    }
    int[] columns = layout.names().stream().mapToInt(table::column).toArray();
    absent.removeIf(name -> table.column(name) >= 0);
    headings.addAll(table.headings());
    int turbine = column(table, layout.turbine(), "turbine");
    FeedRows feed = new FeedRows(table, reading, turbine, time);
    SignalNumbers numbers = new SignalNumbers(table, feed, reading, List.of(turbine, time));
    double[] values = new double[columns.length];
    for (Row row = feed.next(); row != null; row = feed.next()) {
      WrittenTime stamp = feed.stamp(row, time);
      List<Instant> instants = stamp == null ? List.of() : feed.instants(row, time, stamp);
      if (instants.isEmpty() || feed.refusesAsAhead(row, time, instants.get(0))) {
        continue;
      }
      for (int i = 0; i < columns.length; i++) {
        values[i] = columns[i] < 0 ? Double.NaN : value(numbers, feed, row, columns[i]);
      }
      long first = instants.get(0).getEpochSecond();
      long last = instants.get(instants.size() - 1).getEpochSecond();
      store.add(feed.turbine(row), first, (int) (last - first), values);
      rows++;
      if (store.turbines().size() > MAX_TURBINES) {
        throw new InputException(
            table.place(row),
            "the signals name over " + MAX_TURBINES + " turbines, which is the limit.",
            "Check that the catalogue names the right column for the turbine.");
      }
    }
  }

  private double value(SignalNumbers numbers, FeedRows feed, Row row, int column) {
    String text = row.text(column);
    double value = numbers.read(row, column, text);
    if (Double.isNaN(value) && !FeedRows.isPlaceholder(text)) {
      unreadable++;
      reading.note(
          "value",
          () ->
              feed.problem(row, column, "which is not a number, and counts as missing.", Fix.NONE));
    }
    return value;
  }

  private void reportAbsent(String place) {
    if (absent.isEmpty()) {
      return;
    }
    String names = absent.stream().map(Text::quote).collect(Collectors.joining(", "));
    String first = absent.iterator().next();
    String fix =
        "Check the catalogue's names: the nearest heading to %s is %s."
            .formatted(Text.quote(first), Text.quote(Text.nearest(first, headings)));
    if (absent.containsAll(layout.names())) {
      throw new InputException(
          place, "no column holds any of the catalogue's signals: " + names + ".", fix);
    }
    reading.warn(
        new Problem(
            place, "these signals have no column, and count as missing: " + names + ".", fix));
  }

  /** Returns the signals that have a column in any of the files. */
  public List<String> columns() {
    return layout.names().stream().filter(name -> !absent.contains(name)).toList();
  }

  /** Returns the turbines' names, sorted. */
  public List<String> turbines() {
    return store.turbines().stream().sorted().toList();
  }

  /**
   * Gives a turbine's samples, one for each instant, in time order. Threads may call it at once.
   */
  public void replay(String turbine, SampleSink sink) {
    SampleMerger merger = new SampleMerger(turbine, layout.names().size(), sink);
    store.read(turbine, merger);
    merger.finish();
    merged.put(turbine, new Merged(merger.repeats(), merger.conflicts()));
  }

  /** Gives a turbine's rows as they were read, for a {@link SampleMerger} to merge later. */
  public void rows(String turbine, RowSink sink) {
    store.read(turbine, sink);
  }

  /**
   * Returns the number of {@code rows} read, of those that were exact {@code repeats}, of values
   * lost to {@code conflicts}, of {@code unreadable} values, and of {@code skipped} rows. It
   * replays any turbine that has not been replayed, so ask last, and before closing.
   */
  public Map<String, Long> counts() {
    for (String turbine : store.turbines()) {
      if (!merged.containsKey(turbine)) {
        replay(turbine, (time, values) -> {});
      }
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("rows", rows);
    counts.put("repeats", merged.values().stream().mapToLong(Merged::repeats).sum());
    counts.put("conflicts", merged.values().stream().mapToLong(Merged::conflicts).sum());
    counts.put("unreadable", unreadable);
    counts.put("skipped", reading.skipped());
    return Collections.unmodifiableMap(counts);
  }

  @Override
  public void close() {
    store.close();
  }
}
