package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;
import org.jspecify.annotations.Nullable;

/** Reads alarm logs and logbooks. */
public final class EventFiles {
  /** The most rows in one reading, all of which are held in memory. */
  private static final int MAX_EVENTS = 5_000_000;

  private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x");
  private static final Set<String> NO = Set.of("false", "no", "n", "0");

  private static final List<String> ENDS =
      List.of(
          ("end time,end date,end date time,end timestamp,time end,timestamp end,"
                  + "ended,ended at,time off,reset time,cleared")
              .split(","));
  private static final List<String> DURATIONS = List.of("downtime", "duration time");

  private final FeedReading reading;
  private final List<Event> events = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();

  EventFiles(FeedReading reading) {
    this.reading = reading;
  }

  /**
   * Returns the events in {@link Event#ORDER}, with any repeats, or refuses with every fault.
   *
   * @param skipInvalid whether rows that cannot be used are counted in a warning and left out
   */
  public static List<Event> read(
      List<Source> sources,
      List<EventLayout> layouts,
      TimeOptions times,
      Consumer<Problem> warnings,
      boolean skipInvalid) {
    return read(sources, layouts, new FeedReading(times, skipInvalid, warnings));
  }

  static List<Event> read(List<Source> sources, List<EventLayout> layouts, FeedReading reading) {
    List<EventLayout> known =
        Stream.concat(layouts.stream(), Stream.of(EventLayout.PLAIN)).toList();
    EventFiles files = new EventFiles(reading);
    reading.each(
        sources,
        headings -> known.stream().anyMatch(layout -> heads(layout, headings)),
        table -> files.add(table, fittest(known, table.headings())));
    reading.finish();
    return files.sorted();
  }

  List<Event> sorted() {
    events.sort(Event.ORDER);
    return Collections.unmodifiableList(events);
  }

  /** Returns whether one of these layouts, or the plain one, finds all that it needs. */
  static boolean reads(List<EventLayout> layouts, List<String> headings) {
    return Stream.concat(layouts.stream(), Stream.of(EventLayout.PLAIN))
        .anyMatch(layout -> heads(layout, headings) && lacking(layout, headings).isEmpty());
  }

  private static boolean heads(EventLayout layout, List<String> headings) {
    return Headings.find(headings, layout.start()) >= 0 && found(layout, headings) > 1;
  }

  private static long found(EventLayout layout, List<String> headings) {
    return Stream.of(
            layout.turbine(),
            layout.start(),
            layout.end(),
            layout.duration(),
            layout.code(),
            layout.category(),
            layout.status(),
            layout.message())
        .filter(name -> Headings.find(headings, name) >= 0)
        .count();
  }

  /** Prefers a layout that lacks nothing, unless one with the same start explains more columns. */
  private static EventLayout fittest(List<EventLayout> layouts, List<String> headings) {
    return Collections.max(
        layouts,
        Comparator.<EventLayout, Boolean>comparing(
                layout -> Headings.find(headings, layout.start()) >= 0)
            .thenComparingLong(layout -> found(layout, headings))
            .thenComparing(layout -> lacking(layout, headings).isEmpty()));
  }

  private static List<String> lacking(EventLayout layout, List<String> headings) {
    List<@Nullable String> needed = new ArrayList<>();
    needed.add(layout.start());
    if (!layout.equals(EventLayout.PLAIN)) {
      Collections.addAll(
          needed, layout.code(), layout.category(), layout.status(), layout.message());
      if (Headings.find(headings, layout.end()) < 0
          && Headings.find(headings, layout.duration()) < 0) {
        needed.add(layout.end() == null ? layout.duration() : layout.end());
      }
    }
    return needed.stream()
        .filter(Objects::nonNull)
        .filter(name -> Headings.find(headings, name) < 0)
        .toList();
  }

  /** Finds a column by its name, or in the plain layout by the first of its other names. */
  private static int column(
      Table table, EventLayout layout, @Nullable String name, List<String> others) {
    int column = Headings.column(table, name);
    for (int i = 0; column < 0 && layout.equals(EventLayout.PLAIN) && i < others.size(); i++) {
      column = Headings.column(table, others.get(i));
    }
    return column;
  }

  /** Reads the table's events, and returns the headings of the columns that it did not use. */
  List<String> add(Table table, EventLayout layout) {
    Problems missing = new Problems();
    lacking(layout, table.headings()).forEach(name -> missing.add(Headings.missing(table, name)));
    missing.throwIfAny();
    int turbine = Headings.column(table, layout.turbine());
    int start = Headings.column(table, layout.start());
    int end = column(table, layout, layout.end(), ENDS);
    int duration = column(table, layout, layout.duration(), DURATIONS);
    int code = Headings.column(table, layout.code());
    int category = Headings.column(table, layout.category());
    int status = Headings.column(table, layout.status());
    int message = Headings.column(table, layout.message());
    int logbook = table.column("logbook");
    if (code < 0 && category < 0 && message < 0) {
      reading.warn(
          new Problem(
              table.place(table.header()),
              "no column gives a code, a category or a message, so no event can match a mode.",
              "Rename a column, or choose a catalogue that names this file's columns."));
    }
    turbine = turbine < 0 ? table.column("turbine") : turbine;
    List<Integer> used =
        List.of(turbine, start, end, duration, code, category, status, message, logbook);
    List<String> unused =
        IntStream.range(0, table.headings().size())
            .filter(c -> !used.contains(c))
            .mapToObj(table.headings()::get)
            .filter(heading -> !heading.isBlank())
            .toList();
    if (end < 0 && duration < 0 && !layout.logbook() && logbook < 0 && !unused.isEmpty()) {
      reading.warn(
          new Problem(
              table.place(table.header()),
              "no column gives an end or a duration, so downtime may be lost. Not used: "
                  + String.join(", ", unused.stream().limit(20).map(Text::quote).toList())
                  + ".",
              "If one of them does, name it in the catalogue's logs."));
    }
    FeedRows feed = new FeedRows(table, reading, turbine, start, end);
    EventSpans spans =
        new EventSpans(
            feed,
            reading,
            start,
            end,
            duration,
            duration < 0 ? "" : table.headings().get(duration));
    for (Row row = feed.next(); row != null; row = feed.next()) {
      String mark = row.text(logbook).toLowerCase(Locale.ROOT);
      if (!YES.contains(mark) && !NO.contains(mark) && !FeedRows.isPlaceholder(mark)) {
        feed.invalid(
            row, logbook, "which is neither true nor false.", "Write one, or leave it blank.");
        continue;
      }
      EventSpans.Span span = spans.of(row);
      if (span != null
          && !feed.refusesAsAhead(row, start, span.start())
          && !feed.refusesAsAhead(
              row, EventSpans.isOpen(row.text(end)) ? duration : end, span.end())) {
        requireRoom(table, row);
        events.add(
            new Event(
                shared(feed.turbine(row)),
                span.start(),
                span.end(),
                shared(row.text(code)),
                shared(row.text(category)),
                shared(row.text(status)),
                shared(row.text(message)),
                layout.logbook() || YES.contains(mark)));
      }
    }
    return unused;
  }

  private void requireRoom(Table table, Row row) {
    if (events.size() == MAX_EVENTS) {
      throw new InputException(
          table.place(row),
          "the logs have over " + MAX_EVENTS + " events, which is the limit.",
          "Give a shorter period, or fewer turbines.");
    }
  }

  private String shared(String text) {
    return texts.computeIfAbsent(text, same -> same);
  }
}
