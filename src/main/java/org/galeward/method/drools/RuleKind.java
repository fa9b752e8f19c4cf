package org.galeward.method.drools;

import java.util.List;
import org.galeward.strategy.Action;
import org.galeward.strategy.Job;
import org.galeward.strategy.JoinVisit;
import org.galeward.strategy.Mode;
import org.galeward.strategy.Strategy;
import org.galeward.strategy.Turbine;

/** The two kinds of rule file, each with its shipped rules and its facts. */
enum RuleKind {
  STRATEGIES("strategies", List.of(Mode.class, Strategy.class, Action.class, JoinVisit.class)),
  JOBS("jobs", List.of(Mode.class, Turbine.class, Job.class));

  private final String stem;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
  private final List<Class<?>> facts;

  RuleKind(String stem, List<Class<?>> facts) {
    this.stem = stem;

    this.facts = facts;
  }

  /** Returns the classes that a rule file need not import. */
  List<Class<?>> facts() {
    return facts;
  }

  String fileName() {
    return stem + ".drl";
  }

  String manual() {
    return "docs/reference/drools-rules.md";
  }

  String exampleTable() {
    return "examples/" + stem + ".drl.csv";
  }

  /** Returns where the shipped rules' classes go: the folder of the package that they declare. */
  String compiledFolder() {
    return "org/galeward/method/drools/shipped/" + stem + "/";
  }
}
