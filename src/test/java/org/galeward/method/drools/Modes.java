package org.galeward.method.drools;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.galeward.fmea.Advice;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Scores;

/** Builds the rows and rule files of the strategy tests. */
final class Modes {
  private Modes() {}

  static GradedMode mode(
      String id, String turbine, Grade grade, double severity, double detection) {
    return new GradedMode(
        new FailureMode(id, turbine, null, null, new Scores(severity, 5, detection)), 0.5, grade);
  }

  static GradedMode mode(String id, String turbine, Grade grade) {
    return mode(id, turbine, grade, 5, 5);
  }

  static GradedMode named(String assembly, String name) {
    return new GradedMode(
        new FailureMode("A", null, assembly, name, new Scores(5, 5, 5)), 0.8, Grade.HIGH);
  }

  static Strategies compile(String fileName, String text) {
    return Strategies.compile(fileName, text.getBytes(StandardCharsets.UTF_8));
  }

  static List<String> strategies(List<Advice> advice) {
    return advice.stream().map(each -> each.strategy().text()).toList();
  }
}
