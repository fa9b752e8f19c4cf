package org.galeward.input.feeds;

import java.util.BitSet;
import java.util.List;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.DateOrder;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.feeds.time.WrittenTime;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/** Reads a whole file once more, for dates that fit only one order. It keeps the first of each. */
final class DateOrderSurvey {
  private String dayFirst = "";
  private String monthFirst = "";
  private String either = "";

  private DateOrderSurvey() {}

  static DateOrder of(Table table, List<TimeColumn> times) {
    DateOrderSurvey survey = new DateOrderSurvey();
    BitSet columns = new BitSet();
    times.stream().flatMapToInt(TimeColumn::columns).forEach(columns::set);
    String last = "";
    try (Table again = table.again(columns)) {
      for (Row row = again.next(); row != null; row = again.next()) {
        for (TimeColumn time : times) {
          String text = time.text(row);
          if (!text.equals(last) && Times.needsOrder(text) && again.misfit(row) == null) {
            survey.take(text, row.line());
            last = text;
          }
        }
      }
    }
    return survey.verdict(table.place());
  }

  private void take(String text, long line) {
    WrittenTime byDay = Times.stamp(text, DateOrder.DAY_FIRST);
    WrittenTime byMonth = Times.stamp(text, DateOrder.MONTH_FIRST);
    if (byDay != null && byMonth == null && dayFirst.isEmpty()) {
      dayFirst = example(text, line);
    } else if (byDay == null && byMonth != null && monthFirst.isEmpty()) {
      monthFirst = example(text, line);
    } else if (byDay != null && byMonth != null && either.isEmpty() && !byDay.equals(byMonth)) {
      either = example(text, line);
    }
  }

  private static String example(String text, long line) {
    return Text.quote(text) + " on line " + line;
  }

  private DateOrder verdict(String place) {
    if (!dayFirst.isEmpty() && !monthFirst.isEmpty()) {
      throw new InputException(
          place,
          dayFirst + " has the day first, but " + monthFirst + " has the month first.",
          Fix.say("Write all dates one way round.")
              .andIfOffered(Fix.say(" ").and(Times.NAME_THE_ORDER).and(".")));
    }
    if (dayFirst.isEmpty() && monthFirst.isEmpty() && !either.isEmpty()) {
      throw new InputException(
          place,
          "the dates, such as " + either + ", can be read either way round.",
          Times.NAME_THE_ORDER);
    }
    return monthFirst.isEmpty() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }
}
