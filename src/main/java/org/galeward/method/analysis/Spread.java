package org.galeward.method.analysis;

import java.util.random.RandomGenerator;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.weights.Fractions;

/**
 * How far a score may lie from its given value, to either side.
 *
 * @param amount in points, or in per cent of the score
 */
public record Spread(double amount, boolean percent) {
  public static final Spread ONE_POINT = new Spread(1, false);
  public static final Spread TEN_PERCENT = new Spread(10, true);

  private static final double MAX_POINTS = 1e12;
  private static final String FIX = "Give points, as in 1.5, or a share of each score, as in 10%.";

  public Spread {
    double most = percent ? 100 : MAX_POINTS;
    if (!(amount >= 0 && amount <= most)) {
      throw new InputException(
          "",
          "the spread is "
              + Text.number(amount)
              + ", but must be from 0 to "
              + Text.number(most)
              + (percent ? "%." : "."),
          FIX);
    }
  }

  /** Reads {@code 1.5} or {@code 10%}. */
  public static Spread parse(String text) {
    boolean percent = text.endsWith("%");
    double amount =
        Fractions.parse(percent ? text.substring(0, text.length() - 1) : text)
            .orElseThrow(() -> new InputException("", Text.quote(text) + " is not a spread.", FIX));
    return new Spread(amount, percent);
  }

  /** Draws from the triangle that peaks at the score, with its feet kept on the scale. */
  double draw(double score, double min, double max, RandomGenerator random) {
    double reach = percent ? Math.abs(score) * (amount / 100) : amount;
    return triangular(Math.max(min, score - reach), score, Math.min(max, score + reach), random);
  }

  /** Draws by the inverse of the distribution function. The triangle may have no width. */
  static double triangular(double low, double peak, double high, RandomGenerator random) {
    double width = high - low;
    if (width == 0) {
      return peak;
    }
    double p = random.nextDouble();
    double rising = (peak - low) / width;
    double value =
        p < rising
            ? low + width * Math.sqrt(p * rising)
            : high - width * Math.sqrt((1 - p) * (1 - rising));
    return Math.max(low, Math.min(high, value));
  }

  @Override
  public String toString() {
    return Text.number(amount) + (percent ? "%" : "");
  }
}
