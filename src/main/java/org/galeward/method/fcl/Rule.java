package org.galeward.method.fcl;

import java.util.List;

/**
 * A rule. Its strength is the truth of its condition times its weight.
 *
 * @param name what follows RULE, such as {@code 12}; it need not be unique
 * @param activation how the strength shapes a concluded term: MIN or PROD
 */
public record Rule(
    String name,
    Condition condition,
    List<Condition.Is> conclusions,
    double weight,
    Connective activation,
    int line) {
  public Rule {
    conclusions = List.copyOf(conclusions);
  }
}
