package org.galeward.input.feeds;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;

/**
 * The numbers of one table of signals, whose digits may be grouped in thousands.
 *
 * <p>Most numbers show what their marks mean. The likes of 1,541 and 1.541 do not, so the first of
 * them starts a second pass, which looks for the decimal mark of its column, and else of its file.
 */
final class SignalNumbers {
  private static final Pattern GROUPED =
      Pattern.compile(
          "([+−-]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\2\\d{3}){0,5})(?:(?!\\2)([.,])(\\d{1,20}))?");
  private static final Pattern FRACTION = Pattern.compile("[+−-]?\\d*+([.,])\\d++");
  private static final Pattern HUNDREDS = Pattern.compile("(?!999)[1-9]\\d\\d");
  private static final int ROWS_THAT_SETTLE_A_FILE = 500;
  private static final char UNSETTLED = 0;

  private static final class Evidence {
    boolean decimalPoint;
    boolean decimalComma;
    boolean wholeHundreds;

    void take(char decimalMark) {
      decimalPoint |= decimalMark == '.';
      decimalComma |= decimalMark == ',';
    }

    char decimalMark() {
      return decimalPoint == decimalComma ? UNSETTLED : decimalPoint ? '.' : ',';
    }
  }

  private final Table table;
  private final FeedRows feed;
  private final FeedReading reading;
  private final List<Integer> notNumbers;
  private final char[] decimalMarks;
  private final Evidence ofFile = new Evidence();
  private Evidence[] ofColumns = {};

  SignalNumbers(Table table, FeedRows feed, FeedReading reading, List<Integer> notNumbers) {
    this.table = table;
    this.feed = feed;
    this.reading = reading;
    this.notNumbers = notNumbers;
    decimalMarks = new char[table.headings().size()];
  }

  /** Returns the number in a cell with this text, or NaN if it holds anything else. */
  double read(Row row, int column, String text) {
    if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
      // Spares the patterns a column that is empty or all NaN.
      return Double.NaN;
    }
    if (isAmbiguous(text)) {
      char mark = text.charAt(text.length() - 4);
      if (decimalMarks[column] == UNSETTLED) {
        decimalMarks[column] = settle(row, column, mark);
      }
      if (mark != decimalMarks[column]) {
        return ungrouped(text);
      }
    }
    double value = Numbers.parse(text, true);
    return Double.isNaN(value) ? ungrouped(text) : value;
  }

  // By hand, as it runs for every cell.
  private static boolean isAmbiguous(String text) {
    int mark = text.length() - 4;
    if (mark < 1 || mark > 4 || (text.charAt(mark) != '.' && text.charAt(mark) != ',')) {
      return false;
    }
    int first = "+−-".indexOf(text.charAt(0)) < 0 ? 0 : 1;
    boolean ambiguous = mark > first && mark - first <= 3 && text.charAt(first) != '0';
    for (int i = first; ambiguous && i < text.length(); i++) {
      ambiguous = i == mark || (text.charAt(i) >= '0' && text.charAt(i) <= '9');
    }
    return ambiguous;
  }

  private static double ungrouped(String text) {
    Matcher number = GROUPED.matcher(text);
    if (!number.matches()) {
      return Double.NaN;
    }
    String whole = number.group(1).replace(number.group(2), "");
    return Numbers.parse(number.group(4) == null ? whole : whole + "." + number.group(4));
  }

  private char settle(Row row, int column, char mark) {
    boolean text = table.book().kind() == Book.Kind.TEXT;
    if (mark == '.' && !text) {
      // A workbook and JSON write their own numbers so, whatever their text cells do.
      return mark;
    }
    if (ofColumns.length == 0) {
      gatherEvidence();
    }
    Evidence own = ofColumns[column];
    char shown = own.decimalMark() != UNSETTLED ? own.decimalMark() : ofFile.decimalMark();
    boolean semicolons = text && table.book().delimiter() == ';';
    if (shown != UNSETTLED) {
      return shown;
    }
    if (mark == '.' && !semicolons && !own.decimalComma) {
      return mark;
    }
    if (own.wholeHundreds && !own.decimalPoint && !own.decimalComma) {
      return mark == '.' ? ',' : '.';
    }
    Problem doubt = doubt(row, column, mark);
    if (!semicolons || own.decimalComma) {
      throw new InputException(List.of(doubt));
    }
    if (mark == '.') {
      reading.warn(
          new Problem(doubt.place(), doubt.cause() + " It is read as a decimal.", doubt.remedy()));
    }
    return mark;
  }

  private Problem doubt(Row row, int column, char mark) {
    String name = mark == '.' ? "dot" : "comma";
    return feed.problem(
        row,
        column,
        "and no other number settles whether its " + name + " marks decimals or thousands.",
        Fix.say("Export the numbers with a decimal point and no thousands separator."));
  }

  private void gatherEvidence() {
    ofColumns = new Evidence[decimalMarks.length];
    Arrays.setAll(ofColumns, column -> new Evidence());
    try (Table again = table.again()) {
      long rows = 0;
      for (Row row = again.next(); row != null; row = again.next()) {
        if (again.misfit(row) == null) {
          gatherFrom(row);
        }
        if (++rows >= ROWS_THAT_SETTLE_A_FILE && ofFile.decimalMark() != UNSETTLED) {
          return;
        }
      }
    }
  }

  private void gatherFrom(Row row) {
    for (int column = 0; column < ofColumns.length; column++) {
      String text = row.text(column);
      if (!notNumbers.contains(column) && !isAmbiguous(text)) {
        char mark = decimalMarkOf(text);
        ofColumns[column].take(mark);
        ofColumns[column].wholeHundreds |= text.length() == 3 && HUNDREDS.matcher(text).matches();
        ofFile.take(mark);
      }
    }
  }

  private static char decimalMarkOf(String text) {
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.matches()) {
      return fraction.group(1).charAt(0);
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return UNSETTLED;
    }
    if (grouped.group(3) != null) {
      return grouped.group(3).charAt(0);
    }
    return switch (grouped.group(2)) {
      case "." -> ',';
      case "," -> '.';
      default -> UNSETTLED;
    };
  }
}
