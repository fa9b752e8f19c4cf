package org.galeward.method.inference;

import java.util.List;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.jspecify.annotations.Nullable;

/** Mamdani inference for any function block. It is immutable, and safe to share among threads. */
public final class MamdaniEngine implements Evaluator {
  private record GeneralPath(Premises premises, List<Conclusions> conclusions) {}

  private final FunctionBlock block;
  private final @Nullable FastPath fastPath;

  /** Built at first use, which a block with a fast path may never see. A race builds it twice. */
  private volatile @Nullable GeneralPath generalPath;

  private MamdaniEngine(FunctionBlock block) {
    this.block = block;
    fastPath = FastPath.of(block);
  }

  public static MamdaniEngine of(FunctionBlock block) {
    return new MamdaniEngine(block);
  }

  @Override
  public FunctionBlock block() {
    return block;
  }

  @Override
  public List<Outcome> evaluate(double... inputs) {
    block.requireValues(inputs);
    double[] values =
        fastPath == null
            ? generalValues(inputs)
            : new double[] {value(inputs[0], inputs[1], inputs[2])};
    Outcome[] outcomes = new Outcome[values.length];
    for (int i = 0; i < values.length; i++) {
      Output output = block.outputs().get(i);
      outcomes[i] = new Outcome(output.name(), values[i], output.fallback());
    }
    return List.of(outcomes);
  }

  /** Returns the first output of a block with three inputs, or NaN if no rule fires. */
  double value(double a, double b, double c) {
    double value =
        fastPath != null && Double.isFinite(a + b + c) ? fastPath.value(a, b, c) : Double.NaN;
    return Double.isNaN(value) ? generalValues(a, b, c)[0] : value;
  }

  /** Returns each output by the general path, whatever the block's shape. */
  double[] generalValues(double... inputs) {
    double[] strengths = strengths(inputs);
    List<Conclusions> conclusions = generalPath().conclusions();
    double[] values = new double[conclusions.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = conclusions.get(i).defuzzify(strengths);
    }
    return values;
  }

  /** Returns the strength of each rule, in file order. */
  double[] strengths(double[] inputs) {
    block.requireValues(inputs);
    return generalPath().premises().strengths(inputs);
  }

  /** Returns the set that the first output is defuzzified from, at each point of its grid. */
  double[] accumulated(double[] strengths) {
    return generalPath().conclusions().get(0).accumulated(strengths);
  }

  private GeneralPath generalPath() {
    GeneralPath path = generalPath;
    if (path == null) {
      List<Conclusions> conclusions =
          block.outputs().stream().map(output -> new Conclusions(output, block.rules())).toList();
      path = new GeneralPath(new Premises(block), conclusions);
      generalPath = path;
    }
    return path;
  }
}
