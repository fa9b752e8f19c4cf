package org.galeward.method.inference;

import java.util.Arrays;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.FunctionBlock;
import org.jspecify.annotations.Nullable;

/**
 * MIN for AND and ACT, MAX for ACCU, Gaussian terms, and a centroid.
 *
 * <p>The rules run on depths, −ln of a degree, which for a Gaussian is z² / 2. A minimum of degrees
 * is a maximum of depths and a weight adds its own, so only the output terms need an exp.
 */
final class MinMaxPath implements FastPath {
  private final RuleBoxes boxes;
  private final ClippedGaussians output;
  private final Gaussians inputs;
  private final double[] penalties;

  /** For each output term, the first box that concludes a later one. */
  private final int[] ends;

  private MinMaxPath(RuleBoxes boxes, Gaussians inputs, ClippedGaussians output) {
    this.boxes = boxes;
    this.output = output;
    this.inputs = inputs;
    penalties = new double[boxes.terms.length];
    ends = new int[output.terms()];
    for (int box = 0; box < penalties.length; box++) {
      penalties[box] = -Math.log(boxes.weights[box]);
      Arrays.fill(ends, boxes.terms[box], ends.length, box + 1);
    }
  }

  static @Nullable MinMaxPath of(FunctionBlock block) {
    RuleBoxes boxes = RuleBoxes.of(block, Connective.MIN);
    if (boxes == null) {
      return null;
    }
    Gaussians inputs = Gaussians.of(boxes);
    ClippedGaussians output = ClippedGaussians.of(block.outputs().get(0));
    return inputs == null || output == null ? null : new MinMaxPath(boxes, inputs, output);
  }

  @Override
  public double value(double a, double b, double c) {
    int free = boxes.slots();
    double[] slots = ThreadWorkspace.of(free + output.room());
    inputs.depths(a, b, c, slots);
    int slot = boxes.always;
    slots[slot] = 0;
    int[] unions = boxes.unions;
    for (int i = 0; i < unions.length; i += 2) {
      slots[++slot] = Math.min(slots[unions[i]], slots[unions[i + 1]]);
    }
    int[] sides = boxes.sides;
    int box = 0;
    for (int term = 0; term < ends.length; term++) {
      double depth = Double.POSITIVE_INFINITY;
      for (; box < ends[term]; box++) {
        double deeper = Math.max(slots[sides[3 * box]], slots[sides[3 * box + 1]]);
        depth = Math.min(depth, Math.max(deeper, slots[sides[3 * box + 2]]) + penalties[box]);
      }
      slots[free + term] = depth;
    }
    return output.centroid(slots, free);
  }
}
