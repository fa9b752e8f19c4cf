package org.galeward.method.drools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.RecentStoppages;
import org.galeward.fmea.Scores;
import org.galeward.fmea.UnmatchedFault;
import org.galeward.strategy.Job;
import org.galeward.strategy.Mode;
import org.galeward.strategy.RuleContext;
import org.galeward.strategy.Turbine;
import org.jspecify.annotations.Nullable;

/** A compiled file of job rules. Immutable and thread-safe. */
public final class JobRules {
  private static final Scores MIDDLING = new Scores(5.5, 5.5, 5.5);
  private static final Comparator<Job> SOONER_THEN_EARLIER_IN_FILE =
      Comparator.comparingInt(Job::getWithinDays).thenComparingLong(job -> job.origin().order());

  /** What has at most one job. The mode is null for the whole turbine. */
  private record Subject(
      @Nullable String turbine, @Nullable String mode, boolean unmatched, String kind) {
    static Subject of(Job job) {
      Mode mode = job.getMode();
      return new Subject(
          job.getTurbine(),
          mode == null ? null : mode.getId(),
          mode != null && mode.isUnmatched(),
          job.getKind());
    }
  }

  private final RuleFile file;

  private JobRules(RuleFile file) {
    this.file = file;
  }

  /** Returns the rules of {@code rules/jobs.drl}, which the first call loads. */
  public static JobRules shipped() {
    return Shipped.INSTANCE;
  }

  /**
   * Compiles DRL, or a CSV or XLSX decision table, as the file name's extension says. Rules are
   * code, and run with all the rights of this process.
   *
   * @throws InputException with the line or row of each fault
   */
  public static JobRules compile(String fileName, byte[] content) {
    return new JobRules(RuleFile.compile(RuleKind.JOBS, fileName, content));
  }

  /**
   * Returns the jobs, in no particular order.
   *
   * @param modes rows with evidence or a raised grade, and all such rows of each turbine that
   *     occurs
   * @param unmatchedGrade the grade of a fault that matches no mode
   * @throws InputException if the rules loop, hang or throw
   */
  public List<RaisedJob> raise(
      List<GradedMode> modes, Grade unmatchedGrade, Predicate<FailureMode> raisedByPost) {
    List<List<Integer>> groups = file.groups(modes);
    return file.run(
        run -> {
          Map<Subject, Job> soonest = new LinkedHashMap<>();
          for (List<Integer> group : groups) {
            List<Object> facts =
                facts(
                    group.stream().map(modes::get).toList(),
                    unmatchedGrade,
                    raisedByPost,
                    run.context());
            for (Job job : run.conclude(facts, Job.class)) {
              soonest.merge(
                  Subject.of(job), job, BinaryOperator.minBy(SOONER_THEN_EARLIER_IN_FILE));
            }
          }
          return soonest.values().stream().map(JobReasons::worded).toList();
        },
        RuleFile.TURBINE_DEADLINE);
  }

  public byte[] content() {
    return file.content();
  }

  private static List<Object> facts(
      List<GradedMode> rows,
      Grade unmatchedGrade,
      Predicate<FailureMode> raisedByPost,
      RuleContext context) {
    List<Object> facts = new ArrayList<>();
    Map<Optional<String>, List<Mode>> turbines = new LinkedHashMap<>();
    for (GradedMode row : rows) {
      Mode.Role role =
          raisedByPost.test(row.mode()) ? Mode.Role.RAISED_BY_POSTED_SCORES : Mode.Role.NO_VISIT;
      Mode mode = new Mode(row, role, context, facts.size());
      facts.add(mode);
      turbines
          .computeIfAbsent(Optional.ofNullable(mode.getTurbine()), name -> new ArrayList<>())
          .add(mode);
      Evidence evidence = row.mode().evidence();
      if (evidence == null) {
        continue;
      }
      for (UnmatchedFault fault : evidence.unmatched()) {
        FailureMode standIn =
            new FailureMode(
                fault.message(),
                mode.getTurbine(),
                null,
                fault.message(),
                MIDDLING,
                evidenceOf(fault, evidence));
        facts.add(
            new Mode(
                new GradedMode(standIn, Double.NaN, unmatchedGrade),
                Mode.Role.UNMATCHED_FAULT,
                context,
                facts.size()));
      }
    }
    turbines.values().forEach(modes -> facts.add(new Turbine(modes)));
    return facts;
  }

  private static Evidence evidenceOf(UnmatchedFault fault, Evidence carrier) {
    RecentStoppages recent = fault.recent();
    return new Evidence(
        Evidence.Basis.DEFAULT,
        Evidence.Basis.DEFAULT,
        Evidence.Basis.DEFAULT,
        recent.count(),
        recent.downtimeHours(),
        carrier.observedDays(),
        recent.count(),
        0,
        Health.UNWATCHED,
        carrier.at(),
        recent,
        Double.NaN,
        List.of());
  }

  private static final class Shipped {
    static final JobRules INSTANCE = new JobRules(RuleFile.shipped(RuleKind.JOBS));
  }
}
