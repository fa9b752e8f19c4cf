package org.galeward.service;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Findings;
import org.galeward.fmea.Health;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.RecentStoppages;
import org.galeward.fmea.Text;
import org.galeward.fmea.UnmatchedFault;
import org.galeward.service.store.JobCause;
import org.jspecify.annotations.Nullable;

/** Takes from a raised job, and the evidence behind it, what a stored job keeps. */
final class JobCauses {
  private JobCauses() {}

  /**
   * Describes one of a turbine's jobs.
   *
   * @param at the data's present; null for a cause that goes by the server's clock
   */
  static JobCause of(
      RaisedJob job, List<FailureMode> modes, @Nullable Instant at, CompiledRuleBase ruleBase) {
    FailureMode mode = job.mode();
    String message = job.message();
    Evidence evidence = mode == null ? null : mode.evidence();
    Health health = evidence == null ? Health.UNWATCHED : evidence.condition();
    RecentStoppages recent = evidence == null ? unmatched(message, modes) : evidence.recent();
    boolean inAlert = health.alert() != Health.Alert.NONE;
    return new JobCause(
        job.withinDays(),
        job.since(),
        at,
        job.grade() == null ? null : job.grade().name(),
        mode == null ? null : job.risk(),
        job.reason(),
        job.rule(),
        mode != null
            ? JobWording.part(mode)
            : message != null ? "fault " + Text.quote(message) : "",
        symptom(job, health, recent, at),
        inAlert ? health.alert().toString() : null,
        inAlert && Double.isFinite(health.residual()) ? health.residual() : null,
        recent.count(),
        (job.grade() == null ? 0 : 1_000_000 * job.grade().level())
            + (mode == null ? 0 : (int) (10_000 * ruleBase.tieBreak(mode.scores()))));
  }

  private static RecentStoppages unmatched(@Nullable String message, List<FailureMode> modes) {
    return modes.stream()
        .flatMap(mode -> Stream.ofNullable(mode.evidence()))
        .flatMap(evidence -> evidence.unmatched().stream())
        .filter(fault -> fault.message().equals(message))
        .map(UnmatchedFault::recent)
        .findFirst()
        .orElse(RecentStoppages.NONE);
  }

  private static @Nullable String symptom(
      RaisedJob job, Health health, RecentStoppages recent, @Nullable Instant at) {
    return switch (job.kind()) {
      case "repair" -> recent.stoppedSince() == null ? null : "keeping the turbine stopped";
      case "inspect" -> alert(health);
      case "investigate" ->
          recent.count() == 0
              ? null
              : Text.count(recent.count(), "stoppage")
                  + (recent.downtimeHours() > 0
                      ? " and " + Findings.hours(recent.downtimeHours()) + " down"
                      : "");
      case "restore-data" -> job.since() == null ? "no signals received" : "signals missing";
      case "review" -> at == null ? "raised to " + job.grade() + " by posted scores" : null;
      default -> null;
    };
  }

  private static @Nullable String alert(Health health) {
    boolean measurable = health.residual() >= 0.05;
    return switch (health.alert()) {
      case NONE -> null;
      case DRIFT -> measurable ? Findings.amount(health) + " above normal" : "running hot";
      case LIMIT -> (measurable ? Findings.amount(health) + " " : "") + "over its limit";
    };
  }
}
