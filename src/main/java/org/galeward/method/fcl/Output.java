package org.galeward.method.fcl;

import java.util.List;

/**
 * An output variable.
 *
 * @param range its RANGE, or else the span of its terms
 * @param fallback its DEFAULT; NaN if that is absent, {@code nan} or {@code NC}
 * @param line where it is declared
 */
public record Output(
    String name,
    List<Term> terms,
    Range range,
    Defuzzifier method,
    Accumulation accumulation,
    double fallback,
    int line) {
  public Output {
    terms = List.copyOf(terms);
  }

  /**
   * Returns whether a term is a function of the inputs. The range then says nothing of the results.
   */
  public boolean hasFormulas() {
    return terms.stream().anyMatch(term -> term.shape() instanceof Shape.Formula);
  }
}
