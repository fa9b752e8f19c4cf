package org.galeward.method.jfuzzylogic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.inference.Outcome;
import org.galeward.method.jfuzzylogic.JFuzzyLogicJar.Call;

/** One copy of a rule base inside jFuzzyLogic. It holds state, so only one thread may use it. */
final class LoadedSystem {
  // A set this faint is scaled up, or its moments would underflow and drag the centroid to zero.
  private static final double FAINT = 1e-200;
  private static final double GAIN = 0x1p600;

  private final JFuzzyLogicJar library;
  private final List<Output> outputs;
  private final Object system;
  private final List<Object> inputs = new ArrayList<>();
  private final List<Object> defuzzifiers = new ArrayList<>();

  LoadedSystem(JFuzzyLogicJar library, FunctionBlock block, FclTranslation translation) {
    this.library = library;
    outputs = block.outputs();
    system = library.load(translation.fcl());
    int loaded = 0;
    for (Object ruleBlock : (Iterable<?>) system) {
      loaded += ((List<?>) library.get(Call.RULES, ruleBlock)).size();
    }
    // Its parser skips what it cannot read, and carries on.
    if (loaded != translation.rules()) {
      throw library.refusal("read " + loaded + " of " + Text.count(translation.rules(), "rule"));
    }
    for (Input input : block.inputs()) {
      inputs.add(library.get(Call.VARIABLE, system, translation.alias(input.name())));
    }
    for (Output output : outputs) {
      Object variable = library.get(Call.VARIABLE, system, translation.alias(output.name()));
      defuzzifiers.add(library.get(Call.DEFUZZIFIER, variable));
    }
  }

  List<Outcome> evaluate(double[] values) {
    for (int i = 0; i < values.length; i++) {
      library.run(Call.SET_VALUE, inputs.get(i), values[i]);
    }
    library.run(Call.EVALUATE, system);
    return IntStream.range(0, outputs.size())
        .mapToObj(i -> outcome(outputs.get(i), defuzzifiers.get(i)))
        .toList();
  }

  // The variable keeps its previous value when no rule fires. The defuzzifier answers NaN.
  private Outcome outcome(Output output, Object defuzzifier) {
    boolean fired =
        output.method() == Defuzzifier.COGS
            ? liftSingletons(output, defuzzifier)
            : liftSamples(output, defuzzifier);
    double value = (double) library.get(Call.DEFUZZIFY, defuzzifier);
    if (fired && Double.isNaN(value) && output.method() == Defuzzifier.COA) {
      // Its COA overlooks the first point, so that is where the whole set lies.
      value = output.range().min();
    }
    return new Outcome(output.name(), value, output.fallback());
  }

  /**
   * Levels the top of a set and scales up a faint one, and returns whether the set holds anything.
   */
  private boolean liftSamples(Output output, Object defuzzifier) {
    double[] set = (double[]) library.get(Call.SAMPLES, defuzzifier);
    double height = Arrays.stream(set).max().orElse(0);
    double top = height * output.accumulation().top();
    Arrays.setAll(set, i -> set[i] >= top ? height : set[i]);
    if (height < FAINT) {
      Arrays.setAll(set, i -> set[i] * GAIN);
    }
    return height > 0;
  }

  private boolean liftSingletons(Output output, Object defuzzifier) {
    Map<Object, Double> set = new HashMap<>();
    for (Iterator<?> positions = ((Iterable<?>) defuzzifier).iterator(); positions.hasNext(); ) {
      Double position = (Double) positions.next();
      Double degree = (Double) library.get(Call.SINGLETON, defuzzifier, position);
      if (degree == 0) {
        // It keeps every value that a function ever had, and one NaN among them would spoil all
        // later results.
        positions.remove();
      } else if (Double.isFinite(position)) {
        set.put(position, degree);
      } else {
        throw library.refusal("gave " + position + " for a function of " + output.name());
      }
    }
    double height = set.values().stream().reduce(0.0, Math::max);
    if (height < FAINT) {
      set.forEach(
          (position, degree) ->
              library.run(Call.SET_SINGLETON, defuzzifier, position, degree * GAIN));
    }
    return height > 0;
  }
}
