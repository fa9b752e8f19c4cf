package org.galeward.json;

import java.util.List;
import org.galeward.fmea.Problem;
import org.galeward.fmea.SettingWords;

/** One fault in the input: where it is, what is wrong, and what to do. Any part may be empty. */
public record ProblemJson(String place, String cause, String fix) {
  public static ProblemJson of(Problem problem, SettingWords door) {
    Problem worded = problem.worded(door);
    return new ProblemJson(worded.place(), worded.cause(), worded.fix());
  }

  public static List<ProblemJson> of(List<Problem> problems, SettingWords door) {
    return problems.stream().map(problem -> of(problem, door)).toList();
  }
}
