package org.galeward.method.ranking;

import java.util.List;
import java.util.Optional;

/** The ranking methods that need no rule base. */
public final class RankingMethods {
  public static final List<RankingMethod> ALL =
      List.of(
          new Rpn(),
          new WeightedSum(),
          new Owga(),
          new OrderedOwga(),
          new Gmo(),
          new GreyRelation(),
          new Vikor(),
          new Topsis(),
          new PriorityMethod());

  private RankingMethods() {}

  public static Optional<RankingMethod> named(String name) {
    return ALL.stream().filter(method -> method.name().equalsIgnoreCase(name)).findAny();
  }
}
