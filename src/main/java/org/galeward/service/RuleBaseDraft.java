package org.galeward.service;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.Galeward;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.EngineKind;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.method.analysis.FclLint;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.RuleBaseTable;

/** A model file, or a user's own FCL or .fis, that was checked and is not yet stored. */
public record RuleBaseDraft(String text, CompiledRuleBase ruleBase) {
  private static final int STEPS = 19;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  public static RuleBaseDraft of(Source source) {
    String text = source.text(Galeward.MAX_RULE_FILE_BYTES);
    if (text.isBlank()) {
      throw new InputException(
          source.name(),
          "the model is empty.",
          "Send a model file in YAML or JSON, or rules as FCL or .fis.");
    }
    if (Fcl.isRuleFile(text)) {
      return new RuleBaseDraft(
          text,
          requireCover(
              source.name(), CompiledRuleBase.ofFcl(source.name(), text, EngineKind.BUILTIN)));
    }
    return new RuleBaseDraft(text, CompiledRuleBase.of(ModelFile.parse(source.name(), text)));
  }

  /**
   * Scores for which no rule fires would have a whole batch refused, so every half score is tried.
   */
  private static CompiledRuleBase requireCover(String place, CompiledRuleBase ruleBase) {
    long start = System.nanoTime();
    for (int i = 0; i < STEPS * STEPS * STEPS; i++) {
      int severity = i / (STEPS * STEPS);
      int occurrence = i / STEPS % STEPS;
      try {
        ruleBase.grade(
            FailureMode.of(
                "a mode", 1 + severity / 2.0, 1 + occurrence / 2.0, 1 + (i % STEPS) / 2.0));
      } catch (InputException e) {
        throw e.at(place);
      }
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new InputException(
            place,
            "these rules need over "
                + PATIENCE.toSeconds()
                + " seconds for "
                + STEPS * STEPS * STEPS
                + " modes, which is too slow for a fleet.",
            "Use fewer rules, or run them with the commands.");
      }
    }
    return ruleBase;
  }

  /**
   * Refuses judgements that contradict one another, and adds the door's way round that to the fix.
   */
  public RuleBaseDraft requireConsistent(Fix alternative) {
    RuleBase rules = ruleBase.rules();
    Problem problem = rules == null ? null : rules.model().inconsistency().orElse(null);
    if (problem != null) {
      throw new InputException(problem.place(), problem.cause(), problem.remedy().and(alternative));
    }
    return this;
  }

  public List<Problem> warnings() {
    RuleBase rules = ruleBase.rules();
    return rules == null
        ? FclLint.inGrading(ruleBase.grader())
        : Stream.concat(rules.model().inconsistency().stream(), rules.warnings().stream()).toList();
  }

  RuleBaseTable.Version row(Instant now, String by) {
    RuleBase rules = ruleBase.rules();
    return new RuleBaseTable.Version(
        0,
        ruleBase.id(),
        Gzipped.of(rules == null ? "" : text),
        rules == null ? "" : CompiledRuleBase.weights(rules.model()),
        Gzipped.of(ruleBase.fcl()),
        now,
        by);
  }
}
