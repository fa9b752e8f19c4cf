package org.galeward.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galeward.fcl.Connective;
import org.galeward.fcl.FunctionBlock;
import org.galeward.fcl.Shape;
import org.jspecify.annotations.Nullable;

/**
 * MIN for AND and ACT, MAX for ACCU, Gaussian terms, and a centroid.
 *
 * <p>The rules run on depths, −ln of a degree, which for a Gaussian is z² / 2. A minimum of degrees
 * is a maximum of depths and a weight adds its own, so only the output terms need an exp.
 */
final class MinMaxPath implements FastPath {
  private final Boxes boxes;
  private final ClippedGaussians output;
  private final double[] means;
  private final double[] perSigma;
  private final double[] penalties;

  /** For each output term, the first box that concludes a later one. */
  private final int[] ends;

  private MinMaxPath(Boxes boxes, List<Shape.Gaussian> terms, ClippedGaussians output) {
    this.boxes = boxes;
    this.output = output;
    means = new double[terms.size()];
    perSigma = new double[terms.size()];
    for (int i = 0; i < means.length; i++) {
      means[i] = terms.get(i).mean();
      perSigma[i] = 1 / terms.get(i).sigma();
    }
    penalties = new double[boxes.terms.length];
    ends = new int[output.terms()];
    for (int box = 0; box < penalties.length; box++) {
      penalties[box] = -Math.log(boxes.weights[box]);
      Arrays.fill(ends, boxes.terms[box], ends.length, box + 1);
    }
  }

  static @Nullable MinMaxPath of(FunctionBlock block) {
    Boxes boxes = Boxes.of(block, Connective.MIN);
    if (boxes == null) {
      return null;
    }
    List<Shape.Gaussian> terms = new ArrayList<>();
    for (Shape shape : boxes.shapes) {
      if (!(shape instanceof Shape.Gaussian gaussian)) {
        return null;
      }
      terms.add(gaussian);
    }
    ClippedGaussians output = ClippedGaussians.of(block.outputs().get(0));
    return output == null ? null : new MinMaxPath(boxes, terms, output);
  }

  @Override
  public double value(double a, double b, double c) {
    int free = boxes.slots();
    double[] slots = Scratch.of(free + output.room());
    for (int i = 0; i < means.length; i++) {
      double z = ((i < boxes.second ? a : i < boxes.third ? b : c) - means[i]) * perSigma[i];
      slots[i] = z * z / 2;
    }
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
