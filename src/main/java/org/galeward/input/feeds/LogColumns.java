package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.Problems;
import org.galeward.input.table.Table;
import org.galeward.scada.events.EventLayout;
import org.jspecify.annotations.Nullable;

/** Where a log has each part of an event. A column is -1 where it lacks that part. */
record LogColumns(
    int turbine,
    int start,
    int end,
    int duration,
    int code,
    int category,
    int status,
    int message,
    int state,
    int logbook) {
  private static final List<String> STARTS =
      List.of("start time,start date,start date time,timestamp,time,date time,date".split(","));
  private static final List<String> ENDS =
      List.of(
          ("end time,end date,end date time,end timestamp,time end,timestamp end,"
                  + "ended,ended at,time off,reset time,cleared")
              .split(","));
  private static final List<String> DURATIONS = List.of("downtime", "duration time");
  private static final Pattern SIGNAL = Pattern.compile("(?i)temp|power|speed|rpm|^value$");

  /** Finds the layout's columns, or refuses with all that are missing. */
  static LogColumns of(FeedTable feed, EventLayout layout) {
    Table table = feed.table();
    Problems missing = new Problems();
    lacking(layout, table.headings()).forEach(name -> missing.add(Headings.missing(table, name)));
    missing.throwIfAny();
    int turbine = Headings.column(table, layout.turbine());
    return new LogColumns(
            turbine < 0 ? table.column("turbine") : turbine,
            column(table, layout, layout.start(), STARTS),
            column(table, layout, layout.end(), ENDS),
            column(table, layout, layout.duration(), DURATIONS),
            Headings.column(table, layout.code()),
            Headings.column(table, layout.category()),
            Headings.column(table, layout.status()),
            Headings.column(table, layout.message()),
            Headings.column(table, layout.state()),
            table.column("logbook"))
        .withPlainState(feed);
  }

  /** On and off rows that the catalogue does not mention would each be taken for a stop. */
  private LogColumns withPlainState(FeedTable feed) {
    if (state >= 0 || end >= 0 || duration >= 0) {
      return this;
    }
    List<Integer> used = List.of(turbine, start, code, category, status, message, logbook);
    int found =
        IntStream.range(0, feed.table().headings().size())
            .filter(c -> !used.contains(c) && AlarmStates.fill(feed.heading(c), feed.sample(c)))
            .findFirst()
            .orElse(-1);
    return new LogColumns(
        turbine, start, end, duration, code, category, status, message, found, logbook);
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

  /** Returns whether one of these layouts, or the plain one, finds its start and something else. */
  static boolean isHeader(List<EventLayout> layouts, List<String> headings) {
    return withPlain(layouts).anyMatch(layout -> heads(layout, headings));
  }

  /** Returns whether one of them finds all that it needs. */
  static boolean reads(List<EventLayout> layouts, List<String> headings) {
    return withPlain(layouts)
        .anyMatch(layout -> heads(layout, headings) && lacking(layout, headings).isEmpty());
  }

  /** Prefers a layout that lacks nothing, unless one with the same start explains more columns. */
  static EventLayout fittest(List<EventLayout> layouts, List<String> headings) {
    return Collections.max(
        withPlain(layouts).toList(),
        Comparator.<EventLayout, Boolean>comparing(
                layout -> Headings.find(headings, layout.start()) >= 0)
            .thenComparing(layout -> hasStart(layout, headings))
            .thenComparingLong(layout -> found(layout, headings))
            .thenComparing(layout -> lacking(layout, headings).isEmpty()));
  }

  private static Stream<EventLayout> withPlain(List<EventLayout> layouts) {
    return Stream.concat(layouts.stream(), Stream.of(EventLayout.PLAIN));
  }

  private static boolean heads(EventLayout layout, List<String> headings) {
    return hasStart(layout, headings)
        && (found(layout, headings) > 1 || Headings.find(headings, layout.start()) < 0);
  }

  /** A table of signals also has a time, and may have a code, so another name needs more proof. */
  private static boolean hasStart(EventLayout layout, List<String> headings) {
    return Headings.find(headings, layout.start()) >= 0
        || (layout.equals(EventLayout.PLAIN)
            && Stream.of("code", "category", "message")
                .anyMatch(name -> Headings.find(headings, name) >= 0)
            && STARTS.stream().anyMatch(name -> Headings.find(headings, name) >= 0)
            && headings.stream().noneMatch(SIGNAL.asPredicate()));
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
            layout.message(),
            layout.state())
        .filter(name -> Headings.find(headings, name) >= 0)
        .count();
  }

  private static List<String> lacking(EventLayout layout, List<String> headings) {
    List<@Nullable String> needed = new ArrayList<>();
    needed.add(hasStart(layout, headings) ? null : layout.start());
    if (!layout.equals(EventLayout.PLAIN)) {
      Collections.addAll(
          needed,
          layout.code(),
          layout.category(),
          layout.status(),
          layout.message(),
          layout.state());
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
}
