package org.galeward.assess;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.RaisedJob;
import org.jspecify.annotations.Nullable;

/**
 * What needs a crew, by when, and why.
 *
 * @param at the fleet's present, from which the days count; null if the scores do not say
 * @param jobs the soonest first, then by grade, then by the weighted sum of the scores
 * @param visits in the order of their first jobs
 * @param unknown how many watched modes are in an unknown condition, and so could hide a job
 */
public record JobPlan(
    @Nullable Instant at, List<RaisedJob> jobs, List<Visit> visits, long unknown) {
  /**
   * One trip to a turbine.
   *
   * @param jobs all of the turbine's, of which the first sets the date
   * @param checks its opportunistic modes, riskiest first
   */
  public record Visit(List<RaisedJob> jobs, List<FailureMode> checks) {
    public RaisedJob first() {
      return jobs.get(0);
    }
  }

  static JobPlan of(
      List<RaisedJob> raised, List<Assessment> assessments, CompiledRuleBase ruleBase) {
    List<RaisedJob> jobs = raised.stream().sorted(order(ruleBase)).toList();
    Map<@Nullable String, Visit> visits = new LinkedHashMap<>();
    for (RaisedJob job : jobs) {
      if (job.makesVisit() || visits.containsKey(job.turbine())) {
        visits
            .computeIfAbsent(job.turbine(), name -> new Visit(new ArrayList<>(), new ArrayList<>()))
            .jobs()
            .add(job);
      }
    }
    Instant at = null;
    long unknown = 0;
    for (Assessment assessment : assessments) {
      FailureMode mode = assessment.mode();
      Visit visit = visits.get(mode.turbine());
      if (visit != null
          && assessment.advice().joinsVisit()
          && !mode.noEvidence()
          && visit.jobs().stream().noneMatch(job -> mode.equals(job.mode()))) {
        visit.checks().add(mode);
      }
      Evidence evidence = mode.evidence();
      if (evidence != null) {
        Instant own = evidence.at();
        at = at == null || (own != null && own.isAfter(at)) ? own : at;
        unknown += evidence.condition().signal() != null && !evidence.condition().known() ? 1 : 0;
      }
    }
    return new JobPlan(at, jobs, List.copyOf(visits.values()), unknown);
  }

  static Comparator<RaisedJob> order(CompiledRuleBase ruleBase) {
    Comparator<@Nullable String> text = Comparator.nullsLast(Comparator.naturalOrder());
    return Comparator.<RaisedJob>comparingInt(
            job -> Objects.requireNonNullElse(job.withinDays(), Integer.MAX_VALUE))
        .thenComparingInt(job -> job.grade() == null ? 0 : -job.grade().level())
        .thenComparingDouble(
            job -> job.mode() == null ? 0 : -ruleBase.tieBreak(job.mode().scores()))
        .thenComparing(RaisedJob::turbine, text)
        .thenComparing(job -> job.mode() == null ? job.message() : job.mode().id(), text)
        .thenComparing(RaisedJob::kind);
  }

  /** Returns when a job is due; null if it has no date, or the present is not known. */
  public @Nullable Instant due(RaisedJob job) {
    Integer days = job.withinDays();
    return at == null || days == null ? null : at.plus(Duration.ofDays(days));
  }

  /** Returns the jobs of turbines that get no visit. */
  public List<RaisedJob> withoutVisit() {
    Set<@Nullable String> visited = new HashSet<>();
    visits.forEach(visit -> visited.add(visit.first().turbine()));
    return jobs.stream().filter(job -> !visited.contains(job.turbine())).toList();
  }
}
