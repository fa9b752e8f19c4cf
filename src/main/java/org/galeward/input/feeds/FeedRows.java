package org.galeward.input.feeds;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
final class FeedRows implements AutoCloseable {
  private static final Set<String> PLACEHOLDERS =
      Set.of(
          "", "-", "--", "---", "–", "—", "nat", "nan", "na", "n/a", "#n/a", "null", "none", "\\n");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,3},\\d{3}(?!\\d)");

  private static final Fix SUCH_AS_BERLIN =
      Fix.say(", such as ").and(Fix.name(Setting.ZONE, "Europe/Berlin"));

  /** In place of the turbine's column, where each signal's name gives its turbine. */
  static final int IN_NAMES = -2;

  private final FeedTable source;
  private final Table table;
  private final Table pass;
  private final FeedReading reading;
  private final int turbineColumn;
  private final int farmColumn;
  private final List<TimeColumn> times = new ArrayList<>();
  private final BitSet used;
  private final Seams seams;
  private final @Nullable ZoneId[] zones;
  private @Nullable DateOrder order;
  private boolean assumedUtc;
  private long rows;
  private String turbine;
  private String time = "";

  /** Reads these columns alone. One is -1 where the file lacks it, but there is a first time. */
  FeedRows(
      FeedTable source,
      FeedReading reading,
      int turbineColumn,
      int[] timeColumns,
      int[] otherColumns) {
    this.source = source;
    this.reading = reading;
    this.turbineColumn = turbineColumn;
    table = source.table();
    order = reading.times().order();
    turbine = turbineColumn == -1 ? soleTurbine() : "";
    used = new BitSet();
    Stream.of(new int[] {turbineColumn}, timeColumns, otherColumns)
        .flatMapToInt(IntStream::of)
        .filter(c -> c >= 0)
        .forEach(used::set);
    Set<Integer> taken = used.stream().boxed().collect(toSet());
    IntStream.of(timeColumns)
        .filter(c -> c >= 0)
        .forEach(c -> times.add(TimeColumn.of(source, c, taken)));
    times.stream().flatMapToInt(TimeColumn::columns).forEach(used::set);
    farmColumn = farmColumn();
    int stray = times.get(0).strayClock(source, used);
    if (stray >= 0) {
      reading.warn(
          new Problem(
              table.place(table.header()),
              Text.quote(table.headings().get(timeColumns[0]))
                  + " holds only dates, and the times of day in "
                  + Text.quote(table.headings().get(stray))
                  + " are not used.",
              "If they belong together, name the times of day in the catalogue, and their date is found."));
    }
    zones = new ZoneId[table.headings().size()];
    ZoneId stated = statedZone();
    for (TimeColumn column : times) {
      ZoneId own = headingZone(column);
      zones[column.column()] = own == null ? stated : own;
    }
    seams = new Seams(source, reading);
    reading
        .account()
        .leaveOut("rows of units", source.unitRows().stream().map(table::place).toList());
    pass = table.again(used);
  }

  private int farmColumn() {
    int column = FarmColumn.in(table.headings());
    if (column >= 0 && reading.farms() != null) {
      used.set(column);
    } else if (column >= 0 && !used.get(column) && reading.batch() == null) {
      reading.note(
          "farm",
          () ->
              new Problem(
                  table.place(),
                  "the column farm is not used, so two farms' turbines of one name count as one.",
                  Fix.say("To keep farms apart, ").and(Fix.set(Setting.BY_FARM)).and(".")));
    }
    return column;
  }

  private @Nullable ZoneId headingZone(TimeColumn time) {
    return time.columns()
        .mapToObj(c -> Headings.zone(source.heading(c)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private TimeColumn time(int column) {
    return times.get(0).column() == column ? times.get(0) : times.get(1);
  }

  /** Returns the headings of the columns that are not read. */
  List<String> unused() {
    return source.otherThan(used);
  }

  /** Returns whether the second time is only a time of day, on the first one's date. */
  boolean sharesDate(Row row) {
    TimeColumn end = times.get(1);
    return times.get(0).columns().anyMatch(c -> c == end.date())
        && TimeColumn.isClock(row.text(end.column()));
  }

  /** Enters the table in the account, as a kind of thing such as "a log". */
  void account(String kind) {
    reading.account().read(table.place(), kind, rows);
  }

  @Override
  public void close() {
    pass.close();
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
      Optional<String> part = batch.turbine() == null ? source.namedPart() : source.numberedPart();
      if (part.isEmpty()) {
        return batch.soleTurbine();
      }
    }
    String stem = source.turbineByName();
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
    for (TimeColumn column : times) {
      zone = zone == null ? headingZone(column) : zone;
    }
    return zone == null ? reading.times().zone() : zone;
  }

  /** Returns the next row that fits the header and names its turbine, or null after the last. */
  @Nullable Row next() {
    Predicate<String> farms = reading.farms();
    for (Row row = pass.next(); row != null; row = pass.next()) {
      seams.follow(row);
      if (farms != null && !farms.test(row.text(farmColumn))) {
        continue;
      }
      time = times.get(0).text(row);
      if ((time.isEmpty() || !(Character.isDigit(time.charAt(0)) || Times.isTime(time)))
          && seams.repeatsHeader(row)) {
        continue;
      }
      rows++;
      reading.countRows(1, table, row);
      turbine = turbineColumn < 0 ? turbine : row.text(turbineColumn);
      Problem misfit = table.misfit(row);
      if (misfit != null) {
        reading.invalid(misfit);
      } else if (turbine.isEmpty() && turbineColumn != IN_NAMES) {
        reading.invalid(
            new Problem(table.place(row, turbineColumn), "the turbine is blank.", "Name it."));
      } else {
        return row;
      }
    }
    seams.follow(null);
    return null;
  }

  /** Returns the turbine of the row that came last. */
  String turbine() {
    return turbine;
  }

  /** Returns its first time, as it was written. */
  String time() {
    return time;
  }

  /** Returns the time in a cell, or reports the row and returns null. */
  @Nullable WrittenTime stamp(Row row, int column) {
    String text = column == times.get(0).column() ? time : time(column).text(row);
    boolean ordered = Times.needsOrder(text);
    if (ordered && reading.times().order() == null && Times.hidesYear(text)) {
      throw new InputException(
          List.of(
              problem(
                  row, column, "in which the year could be first or last.", Times.NAME_THE_YEAR)));
    }
    if (order == null && ordered) {
      order = DateOrderSurvey.of(table, times);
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
    return headingZone(time(column)) != null;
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
    String text =
        times.stream().anyMatch(t -> t.column() == column)
            ? time(column).text(row)
            : row.text(column);
    String cell = Text.quote(table.headings().get(column)) + " is " + Text.quote(text);
    return new Problem(table.place(row, column), cell + ", " + cause, fix);
  }
}
