package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.Galeward;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.RuleBaseTable;

/** A model file that was checked, and is not yet stored. */
public record RuleBaseDraft(String text, CompiledRuleBase ruleBase) {
  public static RuleBaseDraft of(Source source) {
    String text = source.text(Galeward.MAX_RULE_FILE_BYTES);
    if (text.isBlank()) {
      throw new InputException(
          source.name(), "the model is empty.", "Send a model file in YAML or JSON.");
    }
    return new RuleBaseDraft(text, CompiledRuleBase.of(ModelFile.parse(source.name(), text)));
  }

  /**
   * Refuses judgements that contradict one another, and adds the door's way round that to the fix.
   */
  public RuleBaseDraft requireConsistent(Fix alternative) {
    Problem problem = rules().model().inconsistency().orElse(null);
    if (problem != null) {
      throw new InputException(problem.place(), problem.cause(), problem.remedy().and(alternative));
    }
    return this;
  }

  public List<Problem> warnings() {
    return Stream.concat(rules().model().inconsistency().stream(), rules().warnings().stream())
        .toList();
  }

  private RuleBase rules() {
    return requireNonNull(ruleBase.rules());
  }

  RuleBaseTable.Version row(Instant now, String by) {
    return new RuleBaseTable.Version(
        0,
        ruleBase.id(),
        Gzipped.of(text),
        CompiledRuleBase.weights(rules().model()),
        Gzipped.of(ruleBase.fcl()),
        now,
        by);
  }
}
