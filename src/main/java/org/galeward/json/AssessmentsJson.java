package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.PanelScores;
import org.jspecify.annotations.Nullable;

/**
 * An assessed worksheet.
 *
 * @param assessments riskiest first, if they are ranked
 * @param skippedCount how many rows were skipped
 * @param skipped why they were
 * @param disputed the modes on which a panel of experts disagrees most
 * @param at the fleet's present, from which the days of the jobs count
 * @param jobs present if any of the scores carry evidence
 * @param notes how the worksheet was read
 */
public record AssessmentsJson(
    RuleBaseJson ruleBase,
    List<AssessmentJson> assessments,
    @Nullable Long skippedCount,
    @Nullable List<ProblemJson> skipped,
    @Nullable List<Dispute> disputed,
    @Nullable Instant at,
    @Nullable List<JobJson> jobs,
    @Nullable List<VisitJson> visits,
    @Nullable List<String> notes,
    @Nullable List<ProblemJson> warnings) {
  /** The experts' scores of one mode, and the factor on which they differ most. */
  public record Dispute(
      String id,
      @Nullable String turbine,
      @Nullable String failureMode,
      double spread,
      String factor,
      List<Opinion> opinions) {
    public static Dispute of(PanelScores panel) {
      FailureMode mode = panel.mode();
      return new Dispute(
          mode.id(),
          mode.turbine(),
          mode.name(),
          panel.spread(),
          panel.mostDisputed().key(),
          panel.opinions().stream().map(Opinion::of).toList());
    }
  }

  public record Opinion(
      String expert, double weight, double severity, double occurrence, double detection) {
    static Opinion of(org.galeward.fmea.Opinion opinion) {
      return new Opinion(
          opinion.expert(),
          opinion.weight(),
          opinion.scores().severity(),
          opinion.scores().occurrence(),
          opinion.scores().detection());
    }
  }

  public static AssessmentsJson of(RuleBaseJson ruleBase, List<AssessmentJson> assessments) {
    return new AssessmentsJson(
        ruleBase, assessments, null, null, null, null, null, null, null, null);
  }

  /** Returns a copy that outlives the sheet it came from. An empty list of remarks is left out. */
  public AssessmentsJson withRemarks(List<String> newNotes, List<ProblemJson> newWarnings) {
    return new AssessmentsJson(
        ruleBase,
        List.copyOf(assessments),
        skippedCount,
        skipped,
        disputed,
        at,
        jobs,
        visits,
        newNotes.isEmpty() ? null : List.copyOf(newNotes),
        newWarnings.isEmpty() ? null : List.copyOf(newWarnings));
  }
}
