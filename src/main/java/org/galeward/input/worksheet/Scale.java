package org.galeward.input.worksheet;

import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;

/** The scale on which a sheet was scored. It is mapped linearly to 1 to 10. */
public record Scale(double min, double max) {
  public static final Scale STANDARD = new Scale(1, 10);

  /** Reads a scale such as {@code 1-5}. */
  public static Scale parse(String text) {
    String[] ends = text.strip().split(" *(-|–|\\.\\.|to) *", -1);
    if (ends.length != 2 || !(Numbers.parse(ends[0]) < Numbers.parse(ends[1]))) {
      throw new InputException(
          "",
          Text.quote(text) + " is not a scale.",
          "Give the best score and then the worst, as in 1-5.");
    }
    return new Scale(Numbers.parse(ends[0]), Numbers.parse(ends[1]));
  }

  boolean holds(double value) {
    return value >= min && value <= max;
  }

  double toScore(double value) {
    return min == 1 && max == 10 ? value : Math.min(10, 1 + 9 * (value - min) / (max - min));
  }

  @Override
  public String toString() {
    return Text.number(min) + " to " + Text.number(max);
  }
}
