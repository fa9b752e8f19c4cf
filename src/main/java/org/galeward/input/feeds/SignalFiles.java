package org.galeward.input.feeds;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.samples.RowSink;
import org.galeward.input.feeds.samples.SampleMerger;
import org.galeward.input.feeds.samples.SampleStore;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.signals.SampleSink;
import org.galeward.scada.signals.SignalLayout;

/** Tables of signals, checked and sorted by turbine and time, in a heap of bounded size. */
public final class SignalFiles implements AutoCloseable {
  public static final int MAX_TURBINES = 10_000;

  private record Merged(long rows, long repeats, long conflicts) {}

  private final SignalLayout layout;
  private final FeedReading reading;
  private final SampleStore store;
  private final SignalTables tables;
  private final Map<String, Merged> merged = new ConcurrentHashMap<>();

  private SignalFiles(SignalLayout layout, FeedReading reading, int bufferBytes) {
    this.layout = layout;
    this.reading = reading;
    store = new SampleStore(layout.names().size(), bufferBytes);
    tables = new SignalTables(layout, reading, store);
  }

  /** Reads files that no other reading shares. */
  public static SignalFiles read(
      List<Source> sources,
      SignalLayout layout,
      TimeOptions times,
      Consumer<Problem> warnings,
      boolean skipInvalid) {
    return FeedReading.alone(
        warnings,
        account -> read(sources, layout, new FeedReading(times, skipInvalid, warnings, account)));
  }

  /** Reads the files, or refuses with every fault. */
  public static SignalFiles read(List<Source> sources, SignalLayout layout, FeedReading reading) {
    return read(sources, layout, reading, SampleStore.BUFFER_BYTES);
  }

  static SignalFiles read(
      List<Source> sources, SignalLayout layout, FeedReading reading, int bufferBytes) {
    SignalFiles files = new SignalFiles(layout, reading, bufferBytes);
    try {
      reading.each(
          sources,
          row -> SignalColumns.isHeader(layout, row),
          feed -> SignalColumns.reads(layout, feed),
          "table of the catalogue's signals",
          files.tables::add);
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

  private void reportAbsent(String place) {
    List<String> absent = tables.absent();
    if (absent.isEmpty()) {
      return;
    }
    String names = absent.stream().map(Text::quote).collect(Collectors.joining(", "));
    String first = absent.get(0);
    String fix =
        "Check the catalogue's names: the nearest heading to %s is %s."
            .formatted(Text.quote(first), Text.quote(Text.nearest(first, tables.labels())));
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
    List<String> absent = tables.absent();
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
    long rows = store.read(turbine, merger);
    merger.finish();
    merged.put(turbine, new Merged(rows, merger.repeats(), merger.conflicts()));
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
    counts.put("rows", merged.values().stream().mapToLong(Merged::rows).sum());
    counts.put("repeats", merged.values().stream().mapToLong(Merged::repeats).sum());
    counts.put("conflicts", merged.values().stream().mapToLong(Merged::conflicts).sum());
    counts.put("unreadable", tables.unreadable());
    counts.put("skipped", reading.skipped());
    return Collections.unmodifiableMap(counts);
  }

  @Override
  public void close() {
    store.close();
  }
}
