package org.galeward.method.inference;

import org.galeward.method.fcl.FunctionBlock;
import org.jspecify.annotations.Nullable;

/** A rule base of three inputs and one output, compiled to a form that allocates nothing. */
sealed interface FastPath permits MinMaxPath, NeighbourPath, SumProductPath {
  /** Returns the path that suits the block's shape, if one does. */
  static @Nullable FastPath of(FunctionBlock block) {
    if (block.inputs().size() != RuleBoxes.AXES
        || block.outputs().size() != 1
        || block.outputs().get(0).hasFormulas()) {
      return null;
    }
    return switch (block.outputs().get(0).accumulation()) {
      case MAX -> {
        FastPath gaussian = MinMaxPath.of(block);
        yield gaussian != null ? gaussian : NeighbourPath.of(block);
      }
      case SUM, NSUM -> SumProductPath.of(block);
      case BSUM, PROBOR -> null;
    };
  }

  /**
   * Returns the output for finite inputs in declared order. NaN leaves the answer to sampling: no
   * rule fires, or so faintly that underflow could matter.
   */
  double value(double a, double b, double c);
}
