package org.galeward.assess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Progress;
import org.galeward.fmea.RaisedJob;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.method.drools.JobRules;
import org.galeward.method.drools.Strategies;
import org.galeward.method.ranking.Ranks;

/** Grades, raises jobs, recommends and ranks, under one rule base and one set of rule files. */
public final class Assessor {
  /** Some turbines' jobs, and the advice for each of their modes. */
  record Advised(List<RaisedJob> jobs, List<Advice> advice) {}

  private final CompiledRuleBase ruleBase;
  private final Supplier<Strategies> strategies;
  private final Supplier<JobRules> jobRules;

  /** Rule files are asked for only when they are needed, so they can load in the meantime. */
  public Assessor(
      CompiledRuleBase ruleBase, Supplier<Strategies> strategies, Supplier<JobRules> jobRules) {
    this.ruleBase = ruleBase;
    this.strategies = strategies;
    this.jobRules = jobRules;
  }

  /** Uses the shipped job rules. */
  public Assessor(CompiledRuleBase ruleBase, Supplier<Strategies> strategies) {
    this(ruleBase, strategies, JobRules::shipped);
  }

  public CompiledRuleBase ruleBase() {
    return ruleBase;
  }

  /** Returns an assessor with the same rule files, under another rule base. */
  public Assessor under(CompiledRuleBase other) {
    return new Assessor(other, strategies, jobRules);
  }

  public Strategies strategies() {
    return strategies.get();
  }

  /** Returns the assessments, riskiest first, and those with no evidence last. */
  public List<Assessment> assess(List<FailureMode> modes) {
    return assess(modes, FailureMode::noEvidence);
  }

  /** Returns the assessments, riskiest first, with some ranked after all the others. */
  public List<Assessment> assess(List<FailureMode> modes, Predicate<FailureMode> last) {
    List<GradedMode> graded = ruleBase.gradeAll(modes);
    return ranked(graded, advise(graded).advice(), last);
  }

  /** The results of {@link #assess(List)} and {@link #jobs(List)}. */
  public record Outcome(List<Assessment> assessments, List<RaisedJob> jobs) {}

  /** Assesses and raises jobs, for the cost of one of the two. */
  public Outcome outcome(List<FailureMode> modes) {
    List<GradedMode> graded = ruleBase.gradeAll(modes);
    Advised advised = advise(graded);
    return new Outcome(
        ranked(graded, advised.advice(), FailureMode::noEvidence),
        advised.jobs().stream().sorted(JobPlan.order(ruleBase)).toList());
  }

  /** Returns the jobs of the modes that have evidence, and the visits that they make. */
  public JobPlan plan(List<FailureMode> modes) {
    Outcome outcome = outcome(modes);
    return JobPlan.of(outcome.jobs(), outcome.assessments(), ruleBase);
  }

  /**
   * Gives modes the evidence of others with their ids, so that a riskier posted score hides no
   * alert.
   */
  public static List<FailureMode> withEvidence(
      List<FailureMode> modes, List<FailureMode> fromData) {
    Map<String, Evidence> byId = new HashMap<>();
    fromData.forEach(
        mode ->
            byId.compute(
                mode.id(), (id, other) -> mode.evidence() == null ? other : mode.evidence()));
    return modes.stream()
        .map(
            mode ->
                new FailureMode(
                    mode.id(),
                    mode.turbine(),
                    mode.assembly(),
                    mode.name(),
                    mode.scores(),
                    byId.containsKey(mode.id()) ? byId.get(mode.id()) : mode.evidence()))
        .toList();
  }

  /** Returns the jobs alone, the soonest first. */
  public List<RaisedJob> jobs(List<FailureMode> modes) {
    return jobs(modes, mode -> false);
  }

  /** The same, where posted scores have raised the grades of some modes. */
  public List<RaisedJob> jobs(List<FailureMode> modes, Predicate<FailureMode> raisedByPost) {
    return raise(ruleBase.gradeAll(modes), raisedByPost).stream()
        .sorted(JobPlan.order(ruleBase))
        .toList();
  }

  Advised advise(List<GradedMode> modes) {
    List<RaisedJob> jobs = raise(modes, mode -> false);
    return new Advised(jobs, strategies().advise(modes, jobs));
  }

  private List<RaisedJob> raise(List<GradedMode> modes, Predicate<FailureMode> raisedByPost) {
    List<GradedMode> fromData =
        modes.stream()
            .filter(graded -> graded.mode().evidence() != null || raisedByPost.test(graded.mode()))
            .toList();
    List<Grade> grades = ruleBase.grader().grades();
    return fromData.isEmpty()
        ? List.of()
        : jobRules.get().raise(fromData, grades.get(grades.size() / 2), raisedByPost);
  }

  private List<Assessment> ranked(
      List<GradedMode> graded, List<Advice> advice, Predicate<FailureMode> last) {
    Ranks ranks =
        Ranks.of(
            graded.stream().mapToDouble(GradedMode::risk).toArray(),
            i -> ruleBase.tieBreak(graded.get(i).mode().scores()),
            i -> last.test(graded.get(i).mode()));
    return IntStream.range(0, graded.size())
        .map(ranks::at)
        .mapToObj(i -> ruleBase.assessment(graded.get(i), ranks.rank(i), advice.get(i)))
        .toList();
  }

  /** Assesses every row of a sheet. The caller closes the result. */
  public AssessedSheet assess(Worksheet sheet, boolean ranked, Progress progress) {
    AssessedSheet result = new AssessedSheet(ruleBase, sheet, progress);
    try {
      result.read(sheet);
      result.advise(this);
      if (ranked) {
        result.rank();
      }
      return result;
    } catch (RuntimeException e) {
      result.close();
      throw e;
    }
  }
}
