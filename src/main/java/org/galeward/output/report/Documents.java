package org.galeward.output.report;

import java.util.LinkedHashMap;
import java.util.Map;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Scores;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.output.document.Decimal;
import org.galeward.output.format.Json;

/** The JSON shapes that several reports share. Their field names are a contract. */
public final class Documents {
  private Documents() {}

  public static Map<String, Object> ruleBase(CompiledRuleBase grading) {
    RuleBase rules = grading.rules();
    return Json.object(
        "id",
        grading.id(),
        "weights",
        rules == null ? null : rules.weights().byName(),
        "inference",
        rules == null ? "fcl" : rules.model().inference().key());
  }

  /** Returns what names a mode, and its scores. */
  public static Map<String, Object> mode(FailureMode mode) {
    Scores scores = mode.scores();
    return Json.object(
        "id",
        mode.id(),
        "turbine",
        mode.turbine(),
        "assembly",
        mode.assembly(),
        "failureMode",
        mode.name(),
        "severity",
        scores.severity(),
        "occurrence",
        scores.occurrence(),
        "detection",
        scores.detection());
  }

  /** Returns all of a mode, as {@code ModeJson} reads it back. */
  public static Map<String, Object> modeWithEvidence(FailureMode mode) {
    Map<String, Object> json = mode(mode);
    json.putAll(
        Json.object(
            "evidence", mode.evidence() == null ? null : EvidenceFields.of(mode.evidence())));
    return json;
  }

  public static Map<String, Object> assessment(Assessment assessment) {
    FailureMode mode = assessment.mode();
    Map<String, Object> document = mode(mode);
    document.putAll(
        Json.object(
            "risk",
            Decimal.full(assessment.risk()),
            "grade",
            assessment.grade(),
            "rank",
            assessment.rank() == Assessment.UNRANKED ? null : assessment.rank(),
            "membership",
            assessment.membership(),
            "strategy",
            assessment.strategy(),
            "actions",
            assessment.actions(),
            "joinsVisit",
            assessment.advice().joinsVisit() ? true : null,
            "noEvidence",
            mode.noEvidence() ? true : null,
            "rpn",
            mode.scores().rpn(),
            "evidence",
            mode.evidence() == null ? null : EvidenceFields.of(mode.evidence())));
    return document;
  }

  public static String summary(CompiledRuleBase ruleBase) {
    return RuleBaseSummary.line(ruleBase);
  }

  static Map<String, Object> fields(Record document) {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (java.lang.reflect.RecordComponent field : document.getClass().getRecordComponents()) {
      try {
        fields.putAll(Json.object(field.getName(), field.getAccessor().invoke(document)));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return fields;
  }

  public static Map<String, Object> problem(Problem problem) {
    return Json.object("place", problem.place(), "cause", problem.cause(), "fix", problem.fix());
  }
}
