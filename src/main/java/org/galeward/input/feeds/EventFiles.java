package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.AlarmStates.State;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.scada.events.AlarmPairs;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.events.EventMatch;
import org.jspecify.annotations.Nullable;

/** Reads alarm logs and logbooks. */
public final class EventFiles {
  /** The most rows in one reading, all of which are held in memory. */
  private static final int MAX_EVENTS = 5_000_000;

  private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x");
  private static final Set<String> NO = Set.of("false", "no", "n", "0");

  private final FeedReading reading;
  private final List<Event> events = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private boolean hasOffRows;
  private boolean keepsOffRows;

  EventFiles(FeedReading reading) {
    this.reading = reading;
  }

  /** Reads files that no other reading shares. */
  public static List<Event> read(
      List<Source> sources,
      List<EventLayout> layouts,
      TimeOptions times,
      Consumer<Problem> warnings,
      boolean skipInvalid) {
    return FeedReading.alone(
        warnings,
        account -> read(sources, layouts, new FeedReading(times, skipInvalid, warnings, account)));
  }

  /** Returns the events in {@link Event#ORDER}, with any repeats, or refuses with every fault. */
  public static List<Event> read(
      List<Source> sources, List<EventLayout> layouts, FeedReading reading) {
    EventFiles files = new EventFiles(reading);
    reading.each(
        sources,
        headings -> LogColumns.isHeader(layouts, headings),
        feed -> LogColumns.reads(layouts, feed.table().headings()),
        "log that the catalogue reads",
        feed -> files.add(feed, LogColumns.fittest(layouts, feed.table().headings())));
    reading.finish();
    return files.sorted();
  }

  List<Event> sorted() {
    events.sort(Event.ORDER);
    if (!hasOffRows) {
      return Collections.unmodifiableList(events);
    }
    List<Event> joined = AlarmPairs.join(events);
    List<Event> lone = joined.stream().filter(AlarmPairs::isOff).toList();
    if (!lone.isEmpty() && !keepsOffRows) {
      joined.removeIf(AlarmPairs::isOff);
      reading.warn(
          new Problem(
              "",
              "Left out "
                  + Text.count(lone.size(), "off row")
                  + " with no on row before: "
                  + FeedAccount.listed(
                      lone.stream()
                          .map(
                              off ->
                                  Text.printable(off.turbine() + " " + off.code())
                                      + " at "
                                      + off.start())
                          .toList())
                  + ".",
              reading.batch() == null
                  ? ""
                  : "If they come in separate batches, name their column as the state in the catalogue's logs."));
    }
    joined.sort(Event.ORDER);
    return Collections.unmodifiableList(joined);
  }

  /** Reads the table's events, and returns the headings of the columns that it did not use. */
  List<String> add(FeedTable source, EventLayout layout) {
    LogColumns at = LogColumns.of(source, layout);
    hasOffRows |= at.state() >= 0;
    keepsOffRows |= layout.state() != null && reading.batch() != null;
    try (FeedRows feed =
        new FeedRows(
            source,
            reading,
            at.turbine(),
            new int[] {at.start(), at.end()},
            new int[] {
              at.duration(),
              at.code(),
              at.category(),
              at.status(),
              at.message(),
              at.state(),
              at.logbook()
            })) {
      warnOfColumns(source, at, layout, feed.unused());
      EventSpans spans =
          new EventSpans(
              feed,
              reading,
              at.start(),
              at.end(),
              at.duration(),
              at.duration() < 0 ? "" : source.heading(at.duration()));
      for (Row row = feed.next(); row != null; row = feed.next()) {
        Event event = event(feed, row, at, spans, layout.logbook());
        if (event != null) {
          requireRoom(source.table(), row);
          events.add(event);
        }
      }
      spans.finish();
      feed.account(at.state() < 0 ? "a log" : "a log of on and off rows");
      reading.account().leaveOutNamed("columns of logs", feed.unused());
      return feed.unused();
    }
  }

  private void warnOfColumns(
      FeedTable source, LogColumns at, EventLayout layout, List<String> unused) {
    String place = source.table().place(source.table().header());
    if (at.code() < 0 && at.category() < 0 && at.message() < 0) {
      reading.warn(
          new Problem(
              place,
              "no column gives a code, a category or a message, so no event can match a mode.",
              "Rename a column, or choose a catalogue that names this file's columns."));
    }
    if (at.end() >= 0
        || at.duration() >= 0
        || at.state() >= 0
        || at.logbook() >= 0
        || layout.logbook()) {
      return;
    }
    if (at.status() >= 0
        && AlarmStates.fill(source.heading(at.status()), source.sample(at.status()))) {
      reading.warn(
          new Problem(
              place,
              Text.quote(source.heading(at.status()))
                  + " says when alarms go on and off, but is read as a status, so its rows are not paired.",
              "Name it as the state in the catalogue's logs."));
    } else if (!unused.isEmpty()) {
      reading.warn(
          new Problem(
              place,
              "no column gives an end or a duration, so downtime may be lost. Not used: "
                  + String.join(", ", unused.stream().limit(20).map(Text::quote).toList())
                  + ".",
              "If one of them does, name it in the catalogue's logs."));
    }
  }

  /** Returns the row's event, or reports the row and returns null. */
  private @Nullable Event event(
      FeedRows feed, Row row, LogColumns at, EventSpans spans, boolean logbook) {
    String mark = row.text(at.logbook()).toLowerCase(Locale.ROOT);
    if (!YES.contains(mark) && !NO.contains(mark) && !FeedRows.isPlaceholder(mark)) {
      feed.invalid(
          row, at.logbook(), "which is neither true nor false.", "Write one, or leave it blank.");
      return null;
    }
    State state = at.state() < 0 ? State.ON : AlarmStates.of(row.text(at.state()));
    if (state == State.UNKNOWN) {
      feed.invalid(row, at.state(), "which is neither on nor off.", "Write one of them.");
      return null;
    }
    if (state == State.ACKNOWLEDGED) {
      reading.note(
          "acknowledged",
          () ->
              feed.problem(
                  row,
                  at.state(),
                  "which neither starts nor ends an alarm, so the row is left out.",
                  Fix.NONE));
      return null;
    }
    EventSpans.Span span = spans.of(row);
    if (span == null
        || feed.refusesAsAhead(row, at.start(), span.start())
        || feed.refusesAsAhead(
            row, EventSpans.isOpen(row.text(at.end())) ? at.duration() : at.end(), span.end())) {
      return null;
    }
    return new Event(
        shared(feed.turbine()),
        span.start(),
        span.end(),
        shared(EventMatch.wholeCode(row.text(at.code()))),
        shared(row.text(at.category())),
        state == State.OFF ? AlarmPairs.OFF : shared(row.text(at.status())),
        shared(row.text(at.message())),
        logbook || YES.contains(mark));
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
