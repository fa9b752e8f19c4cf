package org.galeward.assess;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.input.config.ModelFile;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Weights;
import org.galeward.plumbing.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * A rule base that is ready to run. It is always parsed from its FCL, so the text that an auditor
 * reads is what ran.
 *
 * @param id a short hash of what the FCL means
 * @param fcl the FCL
 * @param grader the engine for it
 * @param rules the rules that the FCL was written from; null for a user's own FCL
 */
public record CompiledRuleBase(
    String id, String fcl, ScoreGrader grader, @Nullable RuleBase rules) {
  private static final Weights EQUAL = new Weights(1, 1, 1);

  public static CompiledRuleBase of(Model model) {
    return of(model, EngineKind.BUILTIN);
  }

  public static CompiledRuleBase of(Model model, EngineKind engine) {
    RuleBase rules = RuleBase.of(model);
    return parse("the generated rule base", rules.fcl(), rules, engine);
  }

  /** Returns a user's own rule base, which must have three inputs and one output. */
  public static CompiledRuleBase ofFcl(String source, String fcl, EngineKind engine) {
    return parse(source, fcl, null, engine);
  }

  /**
   * Returns a rule base as it was kept. Its FCL is what runs, whatever a later release would write
   * from the same model. A user's own has an empty model file.
   */
  public static CompiledRuleBase stored(String id, String modelFile, String weights, String fcl) {
    if (modelFile.isEmpty()) {
      return new CompiledRuleBase(id, fcl, ScoreGrader.of(Fcl.parse(id, fcl)), null);
    }
    Model model = ModelFile.parse(id, modelFile);
    Model weighed =
        weights(model).equals(weights) ? model : model.withWeights(Weights.parse(weights));
    return new CompiledRuleBase(id, fcl, ScoreGrader.of(Fcl.parse(id, fcl)), RuleBase.of(weighed));
  }

  /** Returns a model's weights as they are kept. */
  public static String weights(Model model) {
    return Factor.ALL.stream()
        .map(factor -> Text.number(model.weights().get(factor)))
        .collect(joining(","));
  }

  /**
   * Joins one turbine's modes. Where people and data both score a mode, the riskier view counts.
   */
  public List<FailureMode> riskier(List<FailureMode> posted, List<FailureMode> derived) {
    Map<String, FailureMode> byId = new LinkedHashMap<>();
    derived.forEach(mode -> byId.put(mode.id(), mode));
    for (FailureMode mode : posted) {
      byId.merge(
          mode.id(),
          mode,
          (data, people) -> grade(people).risk() > grade(data).risk() ? people : data);
    }
    return List.copyOf(byId.values());
  }

  private static CompiledRuleBase parse(
      String source, String fcl, @Nullable RuleBase rules, EngineKind engine) {
    FunctionBlock block = Fcl.parse(source, fcl);
    return new CompiledRuleBase(
        Sha256.hex(block.meaning().getBytes(UTF_8)).substring(0, 12),
        fcl,
        ScoreGrader.of(engine.load(block)),
        rules);
  }

  /** Returns the mode with its risk and grade, or throws if no rule fires for it. */
  public GradedMode grade(FailureMode mode) {
    Scores scores = mode.scores();
    double risk = grader.risk(scores);
    if (Double.isNaN(risk)) {
      throw new InputException(
          "",
          "no rule fires for "
              + Text.quote(mode.label())
              + " ("
              + Factor.ALL.stream()
                  .map(f -> f.key() + " " + Text.rounded(scores.get(f), 3))
                  .collect(joining(", "))
              + "), so it has no risk.",
          "Add a rule, or widen a term, to cover these scores.");
    }
    return new GradedMode(mode, risk, grader.grade(risk));
  }

  /** Grades each mode, or throws with every one for which no rule fires. */
  public List<GradedMode> gradeAll(List<FailureMode> modes) {
    Problems problems = new Problems();
    List<GradedMode> graded = new ArrayList<>(modes.size());
    for (FailureMode mode : modes) {
      try {
        graded.add(grade(mode));
      } catch (InputException e) {
        problems.addAll(e);
      }
    }
    problems.throwIfAny();
    return graded;
  }

  /** Returns the weighted sum of the scores, by which equal risks are listed. */
  public double tieBreak(Scores scores) {
    return (rules == null ? EQUAL : rules.weights()).weigh(scores);
  }

  Assessment assessment(GradedMode graded, int rank, Advice advice) {
    return new Assessment(
        graded.mode(),
        graded.risk(),
        graded.grade(),
        grader.membership(graded.risk()),
        rank,
        advice);
  }
}
