package org.galeward.method.weights;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * How many times more one criterion matters than another, as a triangular fuzzy number.
 *
 * @param low the least that it could be
 * @param middle the likeliest value
 * @param high the most that it could be
 * @param crisp the one number that stands for it. It is carried along, because the formula applied
 *     to an inverted triangle would not give the reciprocal.
 */
public record Judgement(double low, double middle, double high, double crisp) {
  public static final Judgement EQUAL = of(1);

  private static final double LIMIT = 100;
  private static final double TWO_DECIMALS = 0.01;
  private static final List<String> WORDS =
      List.of("equal", "moderate", "strong", "very strong", "extreme");
  private static final String FORMS =
      "Write a number (3), a fraction (1/3), a triangle (1,3,5), or one of equal, moderate, strong, very strong and extreme; 1/strong is the opposite of strong.";

  public Judgement {
    for (double value : new double[] {low, middle, high, crisp}) {
      // The slack lets a mean of judgements at the limit through.
      if (!(value >= 1 / LIMIT - 1e-12 && value <= LIMIT + 1e-9)) {
        throw new InputException(
            "",
            "The judgement has the value "
                + Text.number(value)
                + ", but must be from 1/100 to 100.",
            "The usual scale runs from 1/9 to 9, and 1 means equal.");
      }
    }
    if (low > middle || middle > high) {
      throw new InputException(
          "",
          "The triangle " + triangle(low, middle, high) + " is out of order.",
          "List the least, the likeliest and the greatest value.");
    }
  }

  /** Returns a judgement with no doubt in it. */
  public static Judgement of(double value) {
    return new Judgement(value, value, value, value);
  }

  /** Returns a triangle, made crisp as (low + 4 middle + high) / 6. */
  public static Judgement of(double low, double middle, double high) {
    return new Judgement(low, middle, high, low == high ? middle : (low + 4 * middle + high) / 6);
  }

  /**
   * Reads {@code 3}, {@code 1/3}, {@code 1,3,5}, {@code (1 3 5)}, {@code strong} or {@code
   * 1/strong}.
   */
  public static Judgement parse(String text) {
    String plain =
        text.strip()
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\u00a0]+", " ")
            .replaceAll(" ?([/,;]) ?", "$1");
    boolean inverted = plain.matches("1/[a-z(\\[].*");
    Judgement judgement = read(inverted ? plain.substring(2) : plain);
    if (judgement == null) {
      throw new InputException("", Text.quote(text) + " is not a judgement.", FORMS);
    }
    return inverted ? judgement.reciprocal() : judgement;
  }

  private static @Nullable Judgement read(String text) {
    int word = WORDS.indexOf(text.replace('_', ' ').replace('-', ' '));
    if (word >= 0) {
      int value = 2 * word + 1;
      return word == 0 ? EQUAL : of(value - 2, value, Math.min(9, value + 2));
    }
    boolean bracketed = text.matches("\\(.*\\)|\\[.*]");
    String[] parts =
        (bracketed ? text.substring(1, text.length() - 1).strip() : text).split("[,; ]", -1);
    double[] values =
        Stream.of(parts).map(Fractions::parse).flatMapToDouble(OptionalDouble::stream).toArray();
    if (values.length != parts.length) {
      return null;
    }
    return switch (values.length) {
      case 1 -> of(values[0]);
      case 3 -> of(values[0], values[1], values[2]);
      default -> null;
    };
  }

  /** Returns the same opinion, seen from the other criterion. */
  public Judgement reciprocal() {
    return new Judgement(1 / high, 1 / middle, 1 / low, 1 / crisp);
  }

  boolean isPlain() {
    return low == high;
  }

  /**
   * Returns whether the two are reciprocal to two decimals. A plain number need match only the
   * middle.
   */
  boolean mirrors(Judgement opposite) {
    return areReciprocal(middle, opposite.middle)
        && (isPlain()
            || opposite.isPlain()
            || (areReciprocal(low, opposite.high) && areReciprocal(high, opposite.low)));
  }

  private static boolean areReciprocal(double a, double b) {
    return Math.abs(Math.min(a, b) - 1 / Math.max(a, b)) < TWO_DECIMALS;
  }

  @Override
  public String toString() {
    return isPlain() ? ratio(middle) : triangle(low, middle, high);
  }

  private static String triangle(double low, double middle, double high) {
    return "(" + ratio(low) + ", " + ratio(middle) + ", " + ratio(high) + ")";
  }

  private static String ratio(double value) {
    double inverse = 1 / value;
    return value < 1 && Math.abs(inverse - Math.rint(inverse)) < 1e-9
        ? "1/" + Text.rounded(inverse, 0)
        : Text.rounded(value, 3);
  }
}
