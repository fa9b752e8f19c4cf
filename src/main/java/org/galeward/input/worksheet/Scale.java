package org.galeward.input.worksheet;

import java.util.List;
import java.util.Locale;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.worksheet.header.HeadingVocabulary;
import org.galeward.method.rulebase.Terms;

/**
 * The scale on which a column was scored. Numbers are mapped linearly to 1 to 10, and the five
 * levels from very low to very high to the centres of the published terms.
 *
 * @param worded whether the scores are words, whose levels count from 1 to 5
 */
public record Scale(double best, double worst, boolean worded) {
  public static final Scale STANDARD = new Scale(1, 10, false);

  /** Reads a scale such as {@code 1-5}, {@code 5-1} or {@code low-high}. */
  public static Scale parse(String text) {
    String[] ends = text.strip().toLowerCase(Locale.ROOT).split(" *(-|–|\\.\\.|to) *", -1);
    if (ends.length == 2 && List.of(ends).containsAll(List.of("low", "high"))) {
      return ends[0].equals("low") ? new Scale(1, 5, true) : new Scale(5, 1, true);
    }
    double span = ends.length == 2 ? Math.abs(Numbers.parse(ends[0]) - Numbers.parse(ends[1])) : 0;
    if (!(span > 0)) {
      throw new InputException(
          "",
          Text.quote(text) + " is not a scale.",
          "Give the best score and then the worst, as in 1-5, 5-1 or low-high.");
    }
    return new Scale(Numbers.parse(ends[0]), Numbers.parse(ends[1]), false);
  }

  /** Returns the number or level in a cell, or NaN if it holds none. */
  double read(String text) {
    if (!worded) {
      return Numbers.parse(text, true);
    }
    int level = HeadingVocabulary.level(text);
    return level == 0 ? Double.NaN : level;
  }

  boolean holds(double value) {
    return value >= Math.min(best, worst) && value <= Math.max(best, worst);
  }

  double toScore(double value) {
    if (worded) {
      return Terms.PUBLISHED.severity().get((int) Math.abs(value - best)).centre();
    }
    return best == 1 && worst == 10 ? value : Math.min(10, 1 + 9 * (value - best) / (worst - best));
  }

  /** Returns what a cell must hold. */
  String demand() {
    return worded ? "very low, low, medium, high or very high" : "a number from " + this;
  }

  @Override
  public String toString() {
    if (worded) {
      return best < worst ? "low to high" : "high to low";
    }
    return Text.number(best) + " to " + Text.number(worst);
  }
}
