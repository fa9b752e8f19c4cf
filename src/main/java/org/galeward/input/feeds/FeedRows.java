package org.galeward.input.feeds;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.DateOrder;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.feeds.time.WrittenTime;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/** The rows of one file, with the turbine and the times of each. A bad row is reported once. */
final class FeedRows {
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "", "-", "--", "---", "–", "—", "nat", "nan", "na", "n/a", "#n/a", "null", "none", "\\n");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,3},\\d{3}(?!\\d)");

  private static final Fix SUCH_AS_BERLIN =
      Fix.say(", such as ").and(Fix.name(Setting.ZONE, "Europe/Berlin"));

  private final Table table;
  private final FeedReading reading;
  private final int turbineColumn;
  private final int[] timeColumns;
  private final String turbine;
  private final @Nullable ZoneId[] zones;
  private @Nullable DateOrder order;
  private boolean assumedUtc;
  private long rows;

  /** A column is -1 where the file lacks it. */
  FeedRows(Table table, FeedReading reading, int turbineColumn, int... timeColumns) {
    this.table = table;
    this.reading = reading;
    this.turbineColumn = turbineColumn;
    this.timeColumns = timeColumns.clone();
    order = reading.times().order();
    turbine = turbineColumn < 0 ? soleTurbine() : "";
    zones = new ZoneId[table.headings().size()];
    ZoneId stated = statedZone();
    for (int column : timeColumns) {
      if (column >= 0) {
        ZoneId own = Headings.zone(table.headings().get(column));
        zones[column] = own == null ? stated : own;
      }
    }
  }

  /** Returns whether the text stands for no value. */
  static boolean isPlaceholder(String text) {
    return text.length() < 5 && PLACEHOLDERS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns the value of a line such as "# Turbine: Kelmarsh 1" above the header, or "". */
  static String preamble(Table table, String key) {
    for (Row row : table.above()) {
      String line = String.join(" ", row.cells());
      int colon = line.indexOf(':');
      if (colon > 0 && Table.key(line.substring(0, colon)).equals(key)) {
        return line.substring(colon + 1).strip();
      }
    }
    return "";
  }

  private String soleTurbine() {
    String stated = preamble(table, "turbine");
    if (!stated.isEmpty()) {
      return stated;
    }
    FeedBatch batch = reading.batch();
    if (batch != null) {
      return batch.soleTurbine();
    }
    String name = table.name();
    String stem =
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
            .replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt|jsonl?|xlsx))?(\\.gz)?$", "");
    reading.warn(
        new Problem(
            table.place(),
            "no column names the turbine, so every row is taken to be of " + Text.quote(stem) + ".",
            "If that is wrong, head a column \"turbine\"."));
    return stem;
  }

  private @Nullable ZoneId statedZone() {
    String stated = preamble(table, "timezone");
    ZoneId zone = stated.isEmpty() ? null : Times.zone(stated);
    if (zone == null && !stated.isEmpty() && reading.times().zone() == null) {
      throw new InputException(
          table.place(),
          "the header's time zone " + Text.quote(stated) + " is not known.",
          Fix.say("Name it with ").and(Fix.name(Setting.ZONE)).and(SUCH_AS_BERLIN));
    }
    for (int column : timeColumns) {
      zone = zone == null && column >= 0 ? Headings.zone(table.headings().get(column)) : zone;
    }
    return zone == null ? reading.times().zone() : zone;
  }

  /** Returns the next row that fits the header and names its turbine, or null after the last. */
  @Nullable Row next() {
    for (Row row = table.next(); row != null; row = table.next()) {
      if (reading.batch() != null && ++rows > FeedBatch.MAX_ROWS) {
        throw new InputException(
            table.place(row),
            "the batch has over " + FeedBatch.MAX_ROWS + " rows, which is the limit.",
            "Send it in parts.");
      }
      Problem misfit = table.misfit(row);
      if (misfit != null) {
        reading.invalid(misfit);
      } else if (turbine(row).isEmpty()) {
        reading.invalid(
            new Problem(table.place(row, turbineColumn), "the turbine is blank.", "Name it."));
      } else if (!row.cells().equals(table.header().cells())) {
        // Exports that were joined end to end repeat their header.
        return row;
      }
    }
    return null;
  }

  String turbine(Row row) {
    return turbineColumn < 0 ? turbine : row.text(turbineColumn);
  }

  /** Returns the time in a cell, or reports the row and returns null. */
  @Nullable WrittenTime stamp(Row row, int column) {
    String text = row.text(column);
    boolean ordered = Times.needsOrder(text);
    if (ordered && reading.times().order() == null && Times.hidesYear(text)) {
      throw new InputException(
          List.of(
              problem(
                  row, column, "in which the year could be first or last.", Times.NAME_THE_YEAR)));
    }
    if (order == null && ordered) {
      order = DateOrderSurvey.of(table, timeColumns);
    }
    WrittenTime stamp = Times.stamp(text, order == null ? DateOrder.DAY_FIRST : order);
    if (stamp == null) {
      String how =
          !ordered
              ? ""
              : order == DateOrder.DAY_FIRST ? " with the day first" : " with the month first";
      invalid(row, column, "which is not a time" + how + ".", Times.FORMS);
    }
    return stamp;
  }

  /** Returns the zone for a column's times that name none, unless nothing says. */
  @Nullable ZoneId zone(int column) {
    return zones[column];
  }

  /** Returns whether a cell starts like 1,440, which only a file with semicolons settles. */
  boolean hasDoubtfulComma(Row row, int column) {
    return table.book().delimiter() != ';' && GROUPED.matcher(row.text(column)).lookingAt();
  }

  boolean headingNamesZone(int column) {
    return Headings.zone(table.headings().get(column)) != null;
  }

  /** Returns the one or two instants that a cell can mean, or reports the row and returns none. */
  List<Instant> instants(Row row, int column, WrittenTime stamp) {
    ZoneId zone = zones[column];
    if (zone == null && stamp.zone() == null && !assumedUtc) {
      assumedUtc = true;
      reading.note(
          "zone",
          () ->
              new Problem(
                  table.place(),
                  "the times in this file name no zone, so UTC is assumed.",
                  Fix.say("If they are local, ").and(Fix.set(Setting.ZONE)).and(SUCH_AS_BERLIN)));
    }
    List<Instant> instants = stamp.instants(zone == null ? ZoneOffset.UTC : zone);
    if (instants.isEmpty()) {
      invalid(
          row,
          column,
          "which the clocks skipped in spring.",
          Fix.say("If the logger keeps no summer time, pass its offset, such as ")
              .and(Fix.name(Setting.ZONE, "+01:00")));
    }
    return instants;
  }

  /** Reports the row and returns true if the time that a cell gives is past a batch's horizon. */
  boolean refusesAsAhead(Row row, int column, @Nullable Instant time) {
    FeedBatch batch = reading.batch();
    if (batch == null || time == null || !time.isAfter(batch.now().plus(FeedBatch.MAX_AHEAD))) {
      return false;
    }
    invalid(
        row,
        column,
        "which gives a time more than a day ahead of the server's clock, " + batch.now() + ".",
        "Correct the row, or the clock that is wrong.");
    return true;
  }

  void invalid(Row row, int column, String cause, String fix) {
    invalid(row, column, cause, Fix.say(fix));
  }

  void invalid(Row row, int column, String cause, Fix fix) {
    reading.invalid(problem(row, column, cause, fix));
  }

  Problem problem(Row row, int column, String cause, Fix fix) {
    String cell = Text.quote(table.headings().get(column)) + " is " + Text.quote(row.text(column));
    return new Problem(table.place(row, column), cell + ", " + cause, fix);
  }
}
