package org.galeward.method.drools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;

/** Splits a call into the groups of row indexes that rules see together. */
final class SessionGroups {
  // Small enough for a session's facts to stay in the processor's cache.
  private static final int SHARED_ROWS = 256;
  private static final Comparator<String> TEXT = Comparator.nullsFirst(Comparator.naturalOrder());
  private static final Comparator<GradedMode> CONTENT =
      Comparator.comparing(
              GradedMode::mode,
              Comparator.comparing(FailureMode::id)
                  .thenComparing(FailureMode::assembly, TEXT)
                  .thenComparing(FailureMode::name, TEXT)
                  .thenComparing(
                      FailureMode::scores,
                      Comparator.comparingDouble(Scores::severity)
                          .thenComparingDouble(Scores::occurrence)
                          .thenComparingDouble(Scores::detection)))
          .thenComparingDouble(GradedMode::risk)
          .thenComparing(
              GradedMode::grade, Comparator.comparingInt(Grade::level).thenComparing(Grade::name));

  private SessionGroups() {}

  /** One group for each turbine and each row without one, in an order set by content alone. */
  static List<List<Integer>> isolated(List<GradedMode> modes) {
    List<List<Integer>> groups = byTurbine(modes);
    Comparator<Integer> order = Comparator.comparing(modes::get, CONTENT);
    for (List<Integer> rows : groups) {
      if (rows.size() > 1) {
        rows.sort(order);
      }
    }
    return groups;
  }

  /** Several whole turbines to a group, for rules that are known to keep turbines apart. */
  static List<List<Integer>> shared(List<GradedMode> modes) {
    List<List<Integer>> groups = new ArrayList<>();
    for (List<Integer> rows : byTurbine(modes)) {
      if (groups.isEmpty() || groups.get(groups.size() - 1).size() >= SHARED_ROWS) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).addAll(rows);
    }
    return groups;
  }

  private static List<List<Integer>> byTurbine(List<GradedMode> modes) {
    List<List<Integer>> groups = new ArrayList<>();
    Map<String, List<Integer>> turbines = new LinkedHashMap<>();
    for (int row = 0; row < modes.size(); row++) {
      String turbine = modes.get(row).mode().turbine();
      if (turbine == null) {
        groups.add(List.of(row));
      } else {
        turbines.computeIfAbsent(turbine, name -> new ArrayList<>()).add(row);
      }
    }
    Problems problems = new Problems();
    turbines.forEach(
        (turbine, rows) -> {
          if (rows.size() > Strategies.MAX_MODES_PER_TURBINE) {
            problems.add(
                "",
                "turbine "
                    + Text.quote(turbine)
                    + " has "
                    + rows.size()
                    + " failure modes, but the limit is "
                    + Strategies.MAX_MODES_PER_TURBINE
                    + ".",
                "Check that the turbine column names single turbines.");
          }
          groups.add(rows);
        });
    problems.throwIfAny();
    return groups;
  }
}
