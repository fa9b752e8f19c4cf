package org.galeward.inference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fcl.Accumulation;
import org.galeward.fcl.Condition;
import org.galeward.fcl.Connective;
import org.galeward.fcl.Defuzzifier;
import org.galeward.fcl.Output;
import org.galeward.fcl.Rule;

/** The THEN side of the rules for one output: activation, accumulation and defuzzification. */
final class Conclusions {
  /** Rules that activate one term together. */
  private static final class Group {
    final double[] samples;
    final Connective activation;
    final List<Integer> rules = new ArrayList<>();

    Group(double[] samples, Connective activation) {
      this.samples = samples;
      this.activation = activation;
    }
  }

  private final Grid grid;
  private final Defuzzifier method;
  private final Accumulation accumulation;
  private final List<Group> groups;

  Conclusions(Output output, List<Rule> rules) {
    grid = new Grid(output);
    method = output.method();
    accumulation = output.accumulation();
    Map<String, double[]> samples = new HashMap<>();
    output.terms().forEach(term -> samples.put(term.name(), grid.sample(term.shape())));
    Map<String, Group> byKey = new LinkedHashMap<>();
    int alone = 0;
    for (int i = 0; i < rules.size(); i++) {
      Connective activation = rules.get(i).activation();
      for (Condition.Is conclusion : rules.get(i).conclusions()) {
        if (conclusion.variable().equals(output.name())) {
          String key =
              distributes(activation)
                  ? activation + " " + conclusion.term()
                  : Integer.toString(alone++);
          double[] term = Objects.requireNonNull(samples.get(conclusion.term()));
          byKey.computeIfAbsent(key, k -> new Group(term, activation)).rules.add(i);
        }
      }
    }
    groups = List.copyOf(byKey.values());
  }

  /** Returns whether strengths can be accumulated first, and their term activated only once. */
  private boolean distributes(Connective activation) {
    return accumulation == Accumulation.MAX
        || (accumulation == Accumulation.SUM && activation == Connective.PROD);
  }

  /** Returns the output's value, or NaN if the accumulated set is empty. */
  double defuzzify(double[] strengths) {
    double[] set = new double[grid.size()];
    for (Group group : groups) {
      double level = 0;
      for (int rule : group.rules) {
        level = accumulation.apply(level, strengths[rule]);
      }
      if (level > 0) {
        for (int i = 0; i < set.length; i++) {
          set[i] = accumulation.apply(set[i], group.activation.apply(level, group.samples[i]));
        }
      }
    }
    return grid.defuzzify(method, set);
  }
}
