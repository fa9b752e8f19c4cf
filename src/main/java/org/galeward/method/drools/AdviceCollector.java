package org.galeward.method.drools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.galeward.fmea.Advice;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Recommendation;
import org.galeward.fmea.Text;
import org.galeward.strategy.Conclusion;
import org.galeward.strategy.JoinVisit;
import org.galeward.strategy.Strategy;

/** Turns what the rules concluded into one advice for each mode of a call. */
final class AdviceCollector {
  private static final Comparator<Conclusion> FILE_ORDER =
      Comparator.comparingLong(Conclusion::order);

  private final String fileName;
  private final List<GradedMode> modes;
  private final Advice[] advice;
  private final Map<Advice, Advice> distinct = new HashMap<>();
  private final Map<Integer, Problem> faults = new TreeMap<>();

  AdviceCollector(String fileName, List<GradedMode> modes) {
    this.fileName = fileName;
    this.modes = modes;
    this.advice = new Advice[modes.size()];
  }

  /** Settles the modes of one session, which have these indexes in the call. */
  void settle(List<Integer> rows, List<Conclusion> conclusions) {
    List<List<Conclusion>> byMode = new ArrayList<>(rows.size());
    rows.forEach(row -> byMode.add(new ArrayList<>(2)));
    conclusions.forEach(conclusion -> byMode.get(conclusion.getMode().position()).add(conclusion));
    for (int i = 0; i < rows.size(); i++) {
      settleMode(rows.get(i), byMode.get(i));
    }
  }

  private void settleMode(int row, List<Conclusion> conclusions) {
    conclusions.sort(FILE_ORDER);
    List<Recommendation> strategies = new ArrayList<>(1);
    List<Recommendation> actions = new ArrayList<>();
    boolean joinsVisit = false;
    Set<String> said = conclusions.size() > 1 ? new HashSet<>() : null;
    for (Conclusion conclusion : conclusions) {
      Recommendation next = conclusion.recommendation();
      joinsVisit |= conclusion instanceof JoinVisit;
      if (conclusion instanceof Strategy) {
        if (!holds(strategies, next.text())) {
          strategies.add(next);
        }
      } else if (said == null || said.add(next.text())) {
        actions.add(next);
      }
    }
    if (strategies.size() == 1) {
      advice[row] =
          distinct.computeIfAbsent(
              new Advice(strategies.get(0), actions, joinsVisit), first -> first);
    } else {
      faults.put(row, fault(modes.get(row), strategies));
    }
  }

  /** Returns the advice in the order of the call, or refuses with every mode that has none. */
  List<Advice> advice() {
    Problems problems = new Problems();
    faults.values().forEach(problems::add);
    problems.throwIfAny();
    return List.of(advice);
  }

  private static boolean holds(List<Recommendation> strategies, String name) {
    for (Recommendation strategy : strategies) {
      if (strategy.text().equals(name)) {
        return true;
      }
    }
    return false;
  }

  private Problem fault(GradedMode graded, List<Recommendation> strategies) {
    String mode =
        Text.quote(graded.mode().label())
            + " (grade "
            + Text.printable(graded.grade().name())
            + ")";
    if (strategies.isEmpty()) {
      return new Problem(
          fileName,
          "no rule gives " + mode + " a strategy.",
          "Add a rule that covers it: your file replaces rules/strategies.drl, so start from a copy.");
    }
    List<String> each =
        strategies.stream()
            .map(s -> Text.quote(s.text()) + " from rule " + Text.quote(s.rule()))
            .toList();
    return new Problem(
        fileName,
        mode + " gets " + each.size() + " strategies: " + String.join(" and ", each) + ".",
        "Narrow the conditions so that only one applies.");
  }
}
