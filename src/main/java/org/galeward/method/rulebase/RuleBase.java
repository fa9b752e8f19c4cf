package org.galeward.method.rulebase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.method.weights.Weights;

/** The 125 rules of a model: one grade for each combination of the three factors' five levels. */
public final class RuleBase {
  /** The names of the levels 1 to 5, as the FCL has them. */
  public static final List<String> LEVELS =
      List.of("very_low", "low", "medium", "high", "very_high");

  private static final int SIDE = LEVELS.size();
  private static final int CELLS = SIDE * SIDE * SIDE;

  private final Model model;
  private final List<RuleCell> rules;

  private RuleBase(Model model, List<RuleCell> rules) {
    this.model = model;
    this.rules = rules;
  }

  /** Grades every cell by its risk index, and then applies the pins. */
  public static RuleBase of(Model model) {
    Weights weights = model.weights();
    double[] indices = new double[CELLS];
    Arrays.setAll(
        indices,
        i ->
            weights.severity() * severityAt(i)
                + weights.occurrence() * occurrenceAt(i)
                + weights.detection() * detectionAt(i));
    Partition partition = new Partition(indices, model.shares());
    RuleCell[] rules = new RuleCell[CELLS];
    Arrays.setAll(
        rules,
        i ->
            new RuleCell(
                severityAt(i),
                occurrenceAt(i),
                detectionAt(i),
                indices[i],
                partition.grade(indices[i]),
                false));
    for (Pin pin : model.pins()) {
      int i = position(pin.severity(), pin.occurrence(), pin.detection());
      rules[i] =
          new RuleCell(
              pin.severity(), pin.occurrence(), pin.detection(), indices[i], pin.grade(), true);
    }
    return new RuleBase(model, List.of(rules));
  }

  public Model model() {
    return model;
  }

  public Weights weights() {
    return model.weights();
  }

  /** Returns the rules by severity, then occurrence, then detection, as the FCL numbers them. */
  public List<RuleCell> rules() {
    return rules;
  }

  /** Returns the rule for three levels, each from 1 to 5. */
  public RuleCell rule(int severity, int occurrence, int detection) {
    requireLevels(severity, occurrence, detection);
    return rules.get(position(severity, occurrence, detection));
  }

  /** Returns a warning for each pin under which a higher level gets a lower grade. */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    for (Pin pin : model.pins()) {
      RuleCell pinned = rule(pin.severity(), pin.occurrence(), pin.detection());
      rules.stream()
          .filter(other -> isOutOfOrder(pinned, other) || isOutOfOrder(other, pinned))
          .min(Comparator.comparingInt(other -> steps(pinned, other)))
          .ifPresent(
              other ->
                  warnings.add(
                      new Problem(
                          pin.place(),
                          "The pin grades "
                              + pinned.cell()
                              + " "
                              + pinned.grade()
                              + ", but the "
                              + (other.dominates(pinned) ? "worse" : "better")
                              + " cell "
                              + other.cell()
                              + " is "
                              + other.grade()
                              + ", so a higher score can lower the grade.",
                          "Pin that cell too, or remove this pin.")));
    }
    return List.copyOf(warnings);
  }

  /** Returns the cells that the other rule base grades differently, with this one's as before. */
  public List<RuleChange> diff(RuleBase other) {
    return IntStream.range(0, CELLS)
        .mapToObj(i -> new RuleChange(rules.get(i), other.rules.get(i)))
        .filter(change -> !change.before().grade().equals(change.after().grade()))
        .toList();
  }

  /** Writes the rule base in the Fuzzy Control Language, the same on every machine. */
  public String fcl() {
    return fcl(FclDialect.JFUZZYLOGIC);
  }

  /** As {@link #fcl()}, spelt for another engine. All dialects mean the same. */
  public String fcl(FclDialect dialect) {
    return dialect == FclDialect.FIS ? FisText.of(this) : FclText.of(this, dialect);
  }

  static void requireLevels(int... levels) {
    for (int level : levels) {
      if (level < 1 || level > SIDE) {
        throw new InputException(
            "",
            "A level is " + level + ", but must be from 1 to " + SIDE + ".",
            "Give a level, not a score.");
      }
    }
  }

  private static boolean isOutOfOrder(RuleCell worse, RuleCell better) {
    return worse.dominates(better) && worse.grade().level() < better.grade().level();
  }

  private static int steps(RuleCell a, RuleCell b) {
    return Factor.ALL.stream()
        .mapToInt(factor -> Math.abs(a.level(factor) - b.level(factor)))
        .sum();
  }

  private static int position(int severity, int occurrence, int detection) {
    return ((severity - 1) * SIDE + occurrence - 1) * SIDE + detection - 1;
  }

  private static int severityAt(int position) {
    return position / (SIDE * SIDE) + 1;
  }

  private static int occurrenceAt(int position) {
    return position / SIDE % SIDE + 1;
  }

  private static int detectionAt(int position) {
    return position % SIDE + 1;
  }
}
