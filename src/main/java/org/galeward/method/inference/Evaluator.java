package org.galeward.method.inference;

import java.util.List;
import org.galeward.method.fcl.FunctionBlock;

/** Runs a function block. Every evaluator is safe to share among threads. */
public interface Evaluator {
  FunctionBlock block();

  /**
   * Returns an outcome for each output, in declared order.
   *
   * @param inputs a value for each input, in declared order
   * @throws InputException if a value is NaN or infinite
   */
  List<Outcome> evaluate(double... inputs);
}
