package org.galeward.assess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.plumbing.LazyLists;

/**
 * What to do on one turbine whose modes people scored. Each list keeps the order in which its jobs
 * were given.
 *
 * @param visit the jobs for which a crew goes out
 * @param joining those that can be done on that visit
 * @param waiting those that wait for an occasion
 * @param untilFailure those that are repaired after they fail
 */
public record WorkList(
    String turbine,
    List<Assessment> visit,
    List<Assessment> joining,
    List<Assessment> waiting,
    List<Assessment> untilFailure) {
  /** When a job is done. */
  public enum Slot {
    VISIT,
    JOINING,
    WAITING,
    UNTIL_FAILURE;

    public static Slot of(String strategy, boolean joinsVisit) {
      if (joinsVisit) {
        return JOINING;
      }
      return switch (strategy) {
        case "opportunistic" -> WAITING;
        case "corrective" -> UNTIL_FAILURE;
        default -> VISIT;
      };
    }
  }

  /** Returns a view of each turbine's list, in the order of the turbines' first jobs. */
  public static List<WorkList> of(List<Assessment> assessments) {
    Map<String, List<Integer>> byTurbine = new LinkedHashMap<>();
    for (int i = 0; i < assessments.size(); i++) {
      FailureMode mode = assessments.get(i).mode();
      String turbine = mode.turbine();
      if (turbine != null && mode.evidence() == null) {
        byTurbine.computeIfAbsent(turbine, key -> new ArrayList<>()).add(i);
      }
    }
    return LazyLists.map(
        List.copyOf(byTurbine.entrySet()),
        turbine -> of(turbine.getKey(), LazyLists.map(turbine.getValue(), assessments::get)));
  }

  private static WorkList of(String turbine, List<Assessment> jobs) {
    WorkList list =
        new WorkList(
            turbine, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Assessment job : jobs) {
      List<Assessment> jobsOfSlot =
          switch (Slot.of(job.strategy(), job.advice().joinsVisit())) {
            case VISIT -> list.visit;
            case JOINING -> list.joining;
            case WAITING -> list.waiting;
            case UNTIL_FAILURE -> list.untilFailure;
          };
      jobsOfSlot.add(job);
    }
    return list;
  }
}
