package org.galeward.scada.signals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One signal's normal behaviour: the intercept plus the weighted sum of the terms.
 *
 * @param terms power, its square, speed and ambient; the same through the fast lag, and through the
 *     slow lag; then the signal's references
 * @param spread the standard deviation of the daily mean residuals in training
 * @param days how many days of data it was fitted to
 */
public record Fit(double intercept, List<Term> terms, double spread, long days) {
  /** A term's weight, which is 0 if it is unused, and the range that it had in training. */
  public record Term(double weight, double low, double high) {
    public Term {
      if (!Double.isFinite(weight) || !Double.isFinite(high - low) || low > high) {
        throw new InputException(
            "", "A term is not finite, or its range is reversed.", "Fit the model again.");
      }
    }
  }

  public Fit {
    terms = List.copyOf(terms);
    if (!Double.isFinite(intercept) || !Double.isFinite(spread) || spread < 0 || days < 1) {
      throw new InputException(
          "",
          "The intercept, the spread or the count of days is impossible.",
          "Fit the model again.");
    }
  }

  boolean uses(int term) {
    return terms.get(term).weight() != 0;
  }

  boolean usesReferences() {
    return terms.stream().skip(ThermalLoad.TERMS).anyMatch(term -> term.weight() != 0);
  }

  double highestPower() {
    return terms.get(ThermalLoad.termOf(QualityScreen.POWER)).high();
  }

  /** Writes a fit, or reads one where none is given. */
  static Fit transfer(StateFields state, @Nullable Fit fit, int size) throws IOException {
    Fit from = fit != null ? fit : new Fit(0, Collections.nCopies(size, new Term(0, 0, 0)), 0, 1);
    List<Term> terms = new ArrayList<>();
    for (Term term : from.terms()) {
      terms.add(new Term(state.of(term.weight()), state.of(term.low()), state.of(term.high())));
    }
    return new Fit(
        state.of(from.intercept()), terms, state.of(from.spread()), state.of(from.days()));
  }
}
