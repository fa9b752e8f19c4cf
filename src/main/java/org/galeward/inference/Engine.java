package org.galeward.inference;

import java.util.ArrayList;
import java.util.List;
import org.galeward.fcl.FunctionBlock;
import org.galeward.fcl.Output;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** Mamdani inference for any function block. It is immutable, and safe to share among threads. */
public final class Engine implements Evaluator {
  private final FunctionBlock block;
  private final Premises premises;
  private final List<Conclusions> conclusions;

  private Engine(FunctionBlock block) {
    this.block = block;
    premises = new Premises(block);
    conclusions =
        block.outputs().stream().map(output -> new Conclusions(output, block.rules())).toList();
  }

  public static Engine of(FunctionBlock block) {
    return new Engine(block);
  }

  @Override
  public FunctionBlock block() {
    return block;
  }

  @Override
  public List<Outcome> evaluate(double... inputs) {
    double[] strengths = strengths(inputs);
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < conclusions.size(); i++) {
      Output output = block.outputs().get(i);
      outcomes.add(
          new Outcome(output.name(), conclusions.get(i).defuzzify(strengths), output.fallback()));
    }
    return List.copyOf(outcomes);
  }

  /** Returns the strength of each rule, in file order. */
  double[] strengths(double[] inputs) {
    if (inputs.length != block.inputs().size()) {
      throw new IllegalArgumentException(
          "Expected " + Text.count(block.inputs().size(), "input") + ", but got " + inputs.length);
    }
    for (int i = 0; i < inputs.length; i++) {
      if (!Double.isFinite(inputs[i])) {
        throw new InputException(
            "",
            block.inputs().get(i).name() + " is " + inputs[i] + ", but must be a finite number.",
            "Correct the value.");
      }
    }
    return premises.strengths(inputs);
  }
}
