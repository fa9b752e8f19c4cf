package org.galeward.method.inference;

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
  private final @Nullable Union unions;
  private final @Nullable Box[] byTerm;

  // Chains, since a counted loop over so few costs more to enter and leave than to run.
  private record Union(int slot, int a, int b, @Nullable Union next) {}

  private record Box(int a, int b, int c, double penalty, @Nullable Box next) {}

  private MinMaxPath(RuleBoxes boxes, Gaussians inputs, ClippedGaussians output) {
    this.boxes = boxes;
    this.output = output;
    this.inputs = inputs;
    Union first = null;
    for (int i = boxes.unions.length / 2 - 1; i >= 0; i--) {
      first = new Union(boxes.always + 1 + i, boxes.unions[2 * i], boxes.unions[2 * i + 1], first);
    }
    unions = first;
    byTerm = new Box[output.terms()];
    int[] sides = boxes.sides;
    for (int i = 0; i < boxes.terms.length; i++) {
      int term = boxes.terms[i];
      byTerm[term] =
          new Box(
              sides[3 * i],
              sides[3 * i + 1],
              sides[3 * i + 2],
              -Math.log(boxes.weights[i]),
              byTerm[term]);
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
    slots[boxes.always] = 0;
    for (Union union = unions; union != null; union = union.next()) {
      slots[union.slot()] = Math.min(slots[union.a()], slots[union.b()]);
    }
    for (int term = 0; term < byTerm.length; term++) {
      double depth = Double.POSITIVE_INFINITY;
      for (Box box = byTerm[term]; box != null; box = box.next()) {
        double deeper = Math.max(slots[box.a()], slots[box.b()]);
        depth = Math.min(depth, Math.max(deeper, slots[box.c()]) + box.penalty());
      }
      slots[free + term] = depth;
    }
    return output.centroid(slots, free);
  }
}
