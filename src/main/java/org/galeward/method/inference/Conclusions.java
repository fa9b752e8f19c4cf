package org.galeward.method.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.method.fcl.Accumulation;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Connective;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Term;

/** The THEN side of the rules for one output: activation, accumulation and defuzzification. */
final class Conclusions {
  /** The rules that conclude one term with one activation. */
  private static final class Group {
    final double[] samples;
    final Connective activation;
    final int[] rules;

    // The samples outside this stretch are zero.
    final int from;
    final int to;

    Group(double[] samples, Connective activation, List<Integer> rules) {
      this.samples = samples;
      this.activation = activation;
      this.rules = rules.stream().mapToInt(Integer::intValue).toArray();
      int first = 0;
      int end = samples.length;
      while (first < end && samples[first] == 0) {
        first++;
      }
      while (first < end && samples[end - 1] == 0) {
        end--;
      }
      from = first;
      to = end;
    }
  }

  private final Grid grid;
  private final Defuzzifier method;
  private final Accumulation accumulation;
  private final List<Group> groups = new ArrayList<>();

  Conclusions(Output output, List<Rule> rules) {
    grid = new Grid(output);
    method = output.method();
    accumulation = output.accumulation();
    Map<String, Map<Connective, List<Integer>>> byTerm = new HashMap<>();
    for (int i = 0; i < rules.size(); i++) {
      for (Condition.Is conclusion : rules.get(i).conclusions()) {
        if (conclusion.variable().equals(output.name())) {
          byTerm
              .computeIfAbsent(conclusion.term(), term -> new EnumMap<>(Connective.class))
              .computeIfAbsent(rules.get(i).activation(), activation -> new ArrayList<>())
              .add(i);
        }
      }
    }
    for (Term term : output.terms()) {
      byTerm
          .getOrDefault(term.name(), Map.of())
          .forEach(
              (activation, members) ->
                  groups.add(new Group(grid.sample(term.shape()), activation, members)));
    }
  }

  /** Returns the output's value, or NaN if the accumulated set is empty. */
  double defuzzify(double[] strengths) {
    return defuzzify(strengths, ThreadWorkspace.of(grid.size()));
  }

  /** Returns the accumulated set at each point of the grid. */
  double[] accumulated(double[] strengths) {
    double[] set = new double[grid.size()];
    defuzzify(strengths, set);
    return set;
  }

  private double defuzzify(double[] strengths, double[] set) {
    Arrays.fill(set, 0, grid.size(), 0);
    int from = grid.size();
    int to = 0;
    for (Group group : groups) {
      if (accumulate(group, strengths, set)) {
        from = Math.min(from, group.from);
        to = Math.max(to, group.to);
      }
    }
    if (accumulation == Accumulation.BSUM) {
      for (int i = from; i < to; i++) {
        set[i] = Math.min(1, set[i]);
      }
    }
    return grid.defuzzify(method, set, from, to);
  }

  /** Adds a group's rules to the set, and returns whether any fired. */
  private boolean accumulate(Group group, double[] strengths, double[] set) {
    // Under MAX, or a sum of products, the strengths combine first and activate their term once.
    boolean highest = accumulation == Accumulation.MAX;
    boolean once =
        highest || (accumulation != Accumulation.PROBOR && group.activation == Connective.PROD);
    if (!once && accumulation != Accumulation.PROBOR) {
      return addClipped(group, strengths, set);
    }
    double level = 0;
    for (int rule : group.rules) {
      double strength = strengths[rule];
      if (strength > 0) {
        level = highest ? Math.max(level, strength) : level + strength;
        if (!once) {
          activate(group, strength, set);
        }
      }
    }
    if (once && level > 0) {
      activate(group, level, set);
    }
    return level > 0;
  }

  /** Adds the term cut at each strength. Sorted, those below a sample count as one running sum. */
  private static boolean addClipped(Group group, double[] strengths, double[] set) {
    double[] levels = new double[group.rules.length];
    int fired = 0;
    for (int rule : group.rules) {
      if (strengths[rule] > 0) {
        levels[fired++] = strengths[rule];
      }
    }
    if (fired == 0) {
      return false;
    }
    Arrays.sort(levels, 0, fired);
    double[] sums = new double[fired + 1];
    for (int i = 0; i < fired; i++) {
      sums[i + 1] = sums[i] + levels[i];
    }
    int below = 0;
    for (int i = group.from; i < group.to; i++) {
      double sample = group.samples[i];
      while (below < fired && levels[below] <= sample) {
        below++;
      }
      while (below > 0 && levels[below - 1] > sample) {
        below--;
      }
      set[i] += sums[below] + (fired - below) * sample;
    }
    return true;
  }

  // The operators are chosen outside the loops, which the JIT can then vectorise.
  private void activate(Group group, double level, double[] set) {
    double[] samples = group.samples;
    double scale = group.activation == Connective.PROD ? level : 1;
    switch (accumulation) {
      case MAX -> {
        for (int i = group.from; i < group.to; i++) {
          set[i] = Math.max(set[i], Math.min(level, scale * samples[i]));
        }
      }
      case PROBOR -> {
        for (int i = group.from; i < group.to; i++) {
          double degree = Math.min(level, scale * samples[i]);
          set[i] = set[i] + degree - set[i] * degree;
        }
      }
      case SUM, NSUM, BSUM -> {
        for (int i = group.from; i < group.to; i++) {
          set[i] += Math.min(level, scale * samples[i]);
        }
      }
    }
  }
}
