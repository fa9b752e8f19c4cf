package org.galeward.method.fcl;

import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/**
 * A rule base in which every name is defined and spelt as it was declared.
 *
 * @param source names the file in messages
 * @param name the block's name; empty if it has none
 * @param inputs in declared order
 * @param outputs in declared order
 * @param rules those of all rule blocks, in file order, each with its block's operators
 * @param warnings what the reader has to say about the way in which the file is written
 */
public record FunctionBlock(
    String source,
    String name,
    List<Input> inputs,
    List<Output> outputs,
    List<Rule> rules,
    List<Problem> warnings) {
  public FunctionBlock {
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    rules = List.copyOf(rules);
    warnings = List.copyOf(warnings);
  }

  public FunctionBlock(
      String source, String name, List<Input> inputs, List<Output> outputs, List<Rule> rules) {
    this(source, name, inputs, outputs, rules, List.of());
  }

  /**
   * Returns a canonical text of all that decides what the rules infer, the same on every JDK and
   * locale. It leaves out comments, layout, dialect, the names of blocks and rules, DEFAULT, and
   * the ranges of inputs.
   */
  public String meaning() {
    return CanonicalText.of(this);
  }

  /** Refuses anything but a finite value for each input. */
  public void requireValues(double[] values) {
    if (values.length != inputs.size()) {
      throw new IllegalArgumentException(
          "Expected " + Text.count(inputs.size(), "input") + ", but got " + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InputException(
            "",
            inputs.get(i).name() + " is " + values[i] + ", but must be a finite number.",
            "Correct the value.");
      }
    }
  }
}
