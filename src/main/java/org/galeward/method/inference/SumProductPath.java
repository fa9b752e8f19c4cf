package org.galeward.method.inference;

import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Products for AND and ACT, a sum for ACCU, and a centroid; the terms may have any shape.
 *
 * <p>The accumulated set is linear in the strengths, so its centroid is Σ strength × moment over Σ
 * strength × mass, with each output term's mass and moment summed over the grid beforehand.
 */
final class SumProductPath implements FastPath {
  private final RuleBoxes boxes;
  private final @Nullable Gaussians gaussians;
  private final double[] masses;
  private final double[] moments;

  private SumProductPath(RuleBoxes boxes, Output output) {
    this.boxes = boxes;
    gaussians = Gaussians.of(boxes);
    masses = new double[boxes.terms.length];
    moments = new double[masses.length];
    Grid grid = new Grid(output);
    int box = 0;
    for (int term = 0; term < output.terms().size(); term++) {
      double[] samples = grid.sample(output.terms().get(term).shape());
      double mass = 0;
      double moment = 0;
      for (int i = 0; i < samples.length; i++) {
        mass += samples[i];
        moment += samples[i] * grid.point(i);
      }
      for (; box < masses.length && boxes.terms[box] == term; box++) {
        masses[box] = mass * boxes.weights[box];
        moments[box] = moment * boxes.weights[box];
      }
    }
  }

  static @Nullable SumProductPath of(FunctionBlock block) {
    Output output = block.outputs().get(0);
    if (output.method() != Defuzzifier.COG && output.method() != Defuzzifier.COGS) {
      return null;
    }
    RuleBoxes boxes = RuleBoxes.of(block, Connective.PROD);
    return boxes == null ? null : new SumProductPath(boxes, output);
  }

  @Override
  public double value(double a, double b, double c) {
    double[] slots = ThreadWorkspace.of(boxes.slots());
    if (gaussians != null) {
      gaussians.degrees(a, b, c, slots);
    } else {
      Shape[] shapes = boxes.shapes;
      for (int i = 0; i < shapes.length; i += 3) {
        slots[i] = shapes[i].membership(a);
        slots[i + 1] = shapes[i + 1].membership(b);
        slots[i + 2] = shapes[i + 2].membership(c);
      }
    }
    int slot = boxes.always;
    slots[slot] = 1;
    int[] unions = boxes.unions;
    for (int i = 0; i < unions.length; i += 2) {
      slots[++slot] = slots[unions[i]] + slots[unions[i + 1]];
    }
    int[] sides = boxes.sides;
    double mass = 0;
    double moment = 0;
    for (int box = 0; box < masses.length; box++) {
      double strength =
          slots[sides[3 * box]] * slots[sides[3 * box + 1]] * slots[sides[3 * box + 2]];
      mass += strength * masses[box];
      moment += strength * moments[box];
    }
    return mass > Grid.FAINT ? moment / mass : Double.NaN;
  }
}
