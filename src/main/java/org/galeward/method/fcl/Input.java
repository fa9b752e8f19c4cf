package org.galeward.method.fcl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input variable.
 *
 * @param range its RANGE, if it has a finite one; this does not clamp values
 * @param line where it is declared
 */
public record Input(String name, List<Term> terms, @Nullable Range range, int line) {
  public Input {
    terms = List.copyOf(terms);
  }
}
