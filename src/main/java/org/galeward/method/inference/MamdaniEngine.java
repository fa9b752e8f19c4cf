package org.galeward.method.inference;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.jspecify.annotations.Nullable;

/**
 * Inference for any function block. It is immutable, and safe to share among threads.
 *
 * <p>Sampling each output's set defines the result. A {@link FastPath} or a {@link TabledPath}
 * gives the same number sooner where one applies, and leaves faint and empty sets to sampling.
 */
public final class MamdaniEngine implements Evaluator {
  /** Tables take up to a few megabytes for each output. */
  private static final int MAX_TABLED_OUTPUTS = 8;

  private record Sampling(
      Premises premises, List<ToDoubleBiFunction<double[], double[]>> outputs) {}

  private final FunctionBlock block;
  private final @Nullable FastPath fastPath;
  private final @Nullable TabledPath[] tabled;

  /** Built at first use, which may never come. A race builds it twice. */
  private volatile @Nullable Sampling sampling;

  private MamdaniEngine(FunctionBlock block) {
    this.block = block;
    fastPath = FastPath.of(block);
    tabled = new TabledPath[block.outputs().size()];
    for (int i = 0; fastPath == null && i < Math.min(tabled.length, MAX_TABLED_OUTPUTS); i++) {
      tabled[i] = TabledPath.of(block, block.outputs().get(i));
    }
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

    Outcome[] outcomes = new Outcome[tabled.length];
    double[] strengths = null;
    for (int i = 0; i < outcomes.length; i++) {
      TabledPath path = tabled[i];
      double value =
          fastPath != null
              ? fastPath.value(inputs[0], inputs[1], inputs[2])
              : path != null ? path.value(inputs) : Double.NaN;
      if (Double.isNaN(value)) {
        strengths = strengths == null ? strengths(inputs) : strengths;
        value = sampling().outputs().get(i).applyAsDouble(inputs, strengths);
      }
      Output output = block.outputs().get(i);
      outcomes[i] = new Outcome(output.name(), value, output.fallback());
    }
    return List.of(outcomes);
  }

  /** Returns the first output of a block with three inputs, or NaN if no rule fires. */
  double value(double a, double b, double c) {
    double value = Double.NaN;
    if (Double.isFinite(a + b + c)) {
      TabledPath path = fastPath == null ? tabled[0] : null;
      value =
          fastPath != null ? fastPath.value(a, b, c) : path != null ? path.value(a, b, c) : value;
    }
    return Double.isNaN(value) ? sampled(a, b, c) : value;
  }

  /** Returns the first output by sampling, whatever the block's shape. */
  double sampled(double... inputs) {
    return sampling().outputs().get(0).applyAsDouble(inputs, strengths(inputs));
  }

  /** Returns the strength of each rule, in file order. */
  double[] strengths(double[] inputs) {
    block.requireValues(inputs);
    return sampling().premises().strengths(inputs);
  }

  private Sampling sampling() {
    Sampling built = sampling;
    if (built == null) {
      built =
          new Sampling(new Premises(block), block.outputs().stream().map(this::sampler).toList());
      sampling = built;
    }
    return built;
  }

  /** Returns what turns the inputs and the rules' strengths into the output's value. */
  private ToDoubleBiFunction<double[], double[]> sampler(Output output) {
    if (output.hasFormulas()) {
      return new SugenoOutput(block, output)::value;
    }
    Conclusions conclusions = new Conclusions(output, block.rules());
    return (inputs, strengths) -> conclusions.defuzzify(strengths);
  }
}
