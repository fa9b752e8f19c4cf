package org.galeward.json;

import java.util.List;
import java.util.Map;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Scores;
import org.jspecify.annotations.Nullable;

/**
 * A failure mode with its risk, grade and strategy.
 *
 * @param membership the degree to which the risk belongs to each grade
 * @param joinsVisit true or absent
 * @param noEvidence true or absent
 * @param rpn the product of the three scores
 */
public record AssessmentJson(
    String id,
    @Nullable String turbine,
    @Nullable String assembly,
    @Nullable String failureMode,
    double severity,
    double occurrence,
    double detection,
    @Decimals(Decimals.FULL) double risk,
    String grade,
    @Nullable Integer rank,
    Map<String, Double> membership,
    String strategy,
    List<String> actions,
    @Nullable Boolean joinsVisit,
    @Nullable Boolean noEvidence,
    double rpn,
    @Nullable EvidenceJson evidence,
    @Nullable Revised revised,
    @Nullable ExplanationJson explanation) {
  /** The mode as it should be after the actions. */
  public record Revised(
      double severity,
      double occurrence,
      double detection,
      @Decimals(Decimals.FULL) double risk,
      String grade) {
    public static Revised of(GradedMode revised) {
      Scores scores = revised.mode().scores();
      return new Revised(
          scores.severity(),
          scores.occurrence(),
          scores.detection(),
          revised.risk(),
          revised.grade().name());
    }
  }

  public static AssessmentJson of(Assessment assessment) {
    return of(assessment, null, null);
  }

  public static AssessmentJson of(
      Assessment assessment, @Nullable GradedMode revised, @Nullable ExplanationJson explanation) {
    FailureMode mode = assessment.mode();
    return new AssessmentJson(
        mode.id(),
        mode.turbine(),
        mode.assembly(),
        mode.name(),
        mode.scores().severity(),
        mode.scores().occurrence(),
        mode.scores().detection(),
        assessment.risk(),
        assessment.grade().name(),
        assessment.rank() == Assessment.UNRANKED ? null : assessment.rank(),
        assessment.membership(),
        assessment.strategy(),
        assessment.actions(),
        assessment.advice().joinsVisit() ? true : null,
        mode.noEvidence() ? true : null,
        mode.scores().rpn(),
        mode.evidence() == null ? null : EvidenceJson.of(mode.evidence()),
        revised == null ? null : Revised.of(revised),
        explanation);
  }

  public FailureMode toMode() {
    return new FailureModeJson(
            id, turbine, assembly, failureMode, severity, occurrence, detection, evidence)
        .toMode();
  }
}
