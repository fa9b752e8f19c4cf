package org.galeward.input.feeds;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.SignalNames.Slot;
import org.galeward.input.feeds.samples.SampleStore;
import org.galeward.input.feeds.time.WrittenTime;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.scada.signals.SignalLayout;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables of signals into a store: those with a column for each signal, wide ones and tall
 * ones.
 */
final class SignalTables {
  private final SignalLayout layout;
  private final SignalNames names;
  private final FeedReading reading;
  private final SampleStore store;
  private final BitSet found = new BitSet();
  private final Set<String> labels = new LinkedHashSet<>();
  private final Set<String> oddUnits = new HashSet<>();
  private long unreadable;

  SignalTables(SignalLayout layout, FeedReading reading, SampleStore store) {
    this.layout = layout;
    this.reading = reading;
    this.store = store;
    names = new SignalNames(layout.names());
  }

  /** Returns the catalogue's signals that no table had. */
  List<String> absent() {
    return IntStream.range(0, layout.names().size())
        .filter(signal -> !found.get(signal))
        .mapToObj(layout.names()::get)
        .toList();
  }

  /** Returns the headings and tags that were seen. */
  Set<String> labels() {
    return labels;
  }

  long unreadable() {
    return unreadable;
  }

  void add(FeedTable source) {
    Table table = source.table();
    SignalColumns at = SignalColumns.of(table, layout.turbine(), layout.time());
    if (at.time() < 0) {
      throw new InputException(List.of(Headings.missing(table, layout.time())));
    }
    boolean unnamed = at.turbine() < 0 && FeedRows.preamble(table, "turbine").isEmpty();
    List<Slot> slots = names.slots(source.headings(), unnamed);
    if (at.isTall() && slots.isEmpty()) {
      addTall(source, at, unnamed);
    } else {
      addColumns(source, at, slots);
    }
  }

  private void addColumns(FeedTable source, SignalColumns at, List<Slot> slots) {
    labels.addAll(source.table().headings());
    Map<String, int[]> byTurbine = columnsByTurbine(source, slots);
    boolean wide = !byTurbine.containsKey("");
    int[] columns = byTurbine.values().stream().flatMapToInt(IntStream::of).toArray();
    double[] values = new double[layout.names().size()];
    try (Pass pass = new Pass(source, at, wide, columns)) {
      for (Row row = pass.next(); row != null; row = pass.next()) {
        reading.countRows(byTurbine.size() - 1, source.table(), row);
        for (Map.Entry<String, int[]> turbine : byTurbine.entrySet()) {
          if (pass.fill(row, turbine.getValue(), values) || !wide) {
            store.add(wide ? turbine.getKey() : pass.feed.turbine(), pass.time, pass.shift, values);
          }
        }
      }
      pass.finish(
          wide
              ? "a wide table of the turbines "
                  + String.join(", ", byTurbine.keySet().stream().map(Text::quote).toList())
              : "signals");
    }
  }

  /** Of the columns that could be one signal, takes that whose name is nearest. */
  private Map<String, int[]> columnsByTurbine(FeedTable source, List<Slot> slots) {
    Map<String, int[]> byTurbine = new LinkedHashMap<>();
    Map<Slot, Slot> taken = new HashMap<>();
    for (Slot slot : slots.stream().sorted(Comparator.comparingInt(Slot::looseness)).toList()) {
      Slot first = taken.putIfAbsent(new Slot(0, slot.turbine(), slot.signal(), 0), slot);
      if (first == null) {
        byTurbine.computeIfAbsent(slot.turbine(), turbine -> noColumns())[slot.signal()] =
            slot.label();
        find(slot, source.heading(slot.label()), source.table());
      } else if (first.looseness() == slot.looseness()) {
        throw new InputException(
            source.table().place(source.table().header()),
            "two columns are named "
                + Text.quote(layout.names().get(slot.signal()))
                + ": "
                + Text.quote(source.heading(first.label()))
                + " and "
                + Text.quote(source.heading(slot.label()))
                + ".",
            "Rename one, or give the catalogue its whole heading.");
      }
    }
    return byTurbine.isEmpty() ? Map.of("", noColumns()) : byTurbine;
  }

  private int[] noColumns() {
    return IntStream.generate(() -> -1).limit(layout.names().size()).toArray();
  }

  private void find(Slot slot, String label, Table table) {
    found.set(slot.signal());
    String name = layout.names().get(slot.signal());
    String unit = Units.split(label).unit();
    if (Units.isUnusual(unit)
        && !Units.key(Units.split(name).unit()).equals(Units.key(unit))
        && oddUnits.add(name)) {
      reading.warn(
          new Problem(
              table.place(),
              Text.quote(label)
                  + " is read as "
                  + Text.quote(name)
                  + ", and its values are not converted from "
                  + unit
                  + ".",
              "Export power in kW and temperatures in °C, or put the unit in the catalogue's name."));
    }
  }

  private void addTall(FeedTable source, SignalColumns at, boolean unnamed) {
    Table table = source.table();
    Map<String, List<Slot>> byTag = new HashMap<>();
    List<String> tags = unnamed ? at.tags(table) : List.of();
    List<Slot> slots = names.slots(tags, true);
    boolean inNames = slots.stream().anyMatch(slot -> !slot.turbine().isEmpty());
    tags.forEach(tag -> byTag.put(tag, new ArrayList<>()));
    slots.forEach(slot -> requireNonNull(byTag.get(tags.get(slot.label()))).add(slot));
    Set<String> used = new HashSet<>();
    try (Pass pass =
        new Pass(source, at, inNames, new int[] {at.tag(), at.value(), at.quality()})) {
      for (Row row = pass.next(); row != null; row = pass.next()) {
        String tag = row.text(at.tag());
        for (Slot slot : byTag.computeIfAbsent(tag, this::meaning)) {
          String turbine = inNames ? slot.turbine() : pass.feed.turbine();
          if (slot.turbine().isEmpty() || slot.turbine().equals(turbine)) {
            if (used.add(tag)) {
              find(slot, tag, table);
            }
            store.add(turbine, pass.time, pass.shift, slot.signal(), pass.checked(row, at));
          }
        }
        SignalColumns.requireFew(byTag.size(), table, row);
      }
      pass.finish("a tall table of signals");
    }
    labels.addAll(new TreeSet<>(byTag.keySet()));
    reading
        .account()
        .leaveOutNamed(
            "signals",
            byTag.keySet().stream().filter(tag -> !used.contains(tag)).sorted().toList());
  }

  /** A tag may repeat the turbine that its row names. */
  private List<Slot> meaning(String tag) {
    Slot direct = names.direct(0, tag);
    return Stream.ofNullable(direct == null ? names.joined(0, tag) : direct).toList();
  }

  /** The rows of one table that have a time, and their numbers. */
  private final class Pass implements AutoCloseable {
    final FeedRows feed;
    long time;
    int shift;
    private final Table table;
    private final int timeColumn;
    private final SignalNumbers numbers;
    private @Nullable String written;

    Pass(FeedTable source, SignalColumns at, boolean turbinesInNames, int[] columns) {
      table = source.table();
      timeColumn = at.time();
      feed =
          new FeedRows(
              source,
              reading,
              turbinesInNames ? FeedRows.IN_NAMES : at.turbine(),
              new int[] {timeColumn},
              columns);
      numbers =
          new SignalNumbers(table, feed, reading, List.of(at.turbine(), timeColumn, at.tag()));
    }

    @Nullable Row next() {
      if (store.turbines().size() > SignalFiles.MAX_TURBINES) {
        throw new InputException(
            table.place(),
            "the signals name over " + SignalFiles.MAX_TURBINES + " turbines, which is the limit.",
            "Check that the catalogue names the right column for the turbine.");
      }
      Row row = feed.next();
      while (row != null && !feed.time().equals(written) && !readTime(row)) {
        row = feed.next();
      }
      return row;
    }

    private boolean readTime(Row row) {
      WrittenTime stamp = feed.stamp(row, timeColumn);
      List<Instant> instants = stamp == null ? List.of() : feed.instants(row, timeColumn, stamp);
      if (instants.isEmpty() || feed.refusesAsAhead(row, timeColumn, instants.get(0))) {
        return false;
      }
      written = feed.time();
      time = instants.get(0).getEpochSecond();
      shift = (int) (instants.get(instants.size() - 1).getEpochSecond() - time);
      return true;
    }

    /** Reads these columns into the values, and returns whether any held a number. */
    boolean fill(Row row, int[] columns, double[] values) {
      boolean any = false;
      for (int i = 0; i < columns.length; i++) {
        values[i] = columns[i] < 0 ? Double.NaN : value(row, columns[i]);
        any |= !Double.isNaN(values[i]);
      }
      return any;
    }

    double checked(Row row, SignalColumns at) {
      if (row.text(at.quality()).regionMatches(true, 0, "bad", 0, 3)) {
        unreadable++;
        reading.note(
            "quality",
            () -> feed.problem(row, at.quality(), "so the value counts as missing.", Fix.NONE));
        return Double.NaN;
      }
      return value(row, at.value());
    }

    private double value(Row row, int column) {
      double plain = row.plainNumber(column);
      return Double.isNaN(plain) ? spelt(row, column) : plain;
    }

    private double spelt(Row row, int column) {
      String text = row.text(column);
      double value = numbers.read(row, column, text);
      if (Double.isNaN(value) && !FeedRows.isPlaceholder(text)) {
        unreadable++;
        reading.note(
            "value",
            () ->
                feed.problem(
                    row, column, "which is not a number, and counts as missing.", Fix.NONE));
      }
      return value;
    }

    void finish(String kind) {
      feed.account(kind);
      reading.account().leaveOutNamed("columns of signals", feed.unused());
    }

    @Override
    public void close() {
      feed.close();
    }
  }
}
