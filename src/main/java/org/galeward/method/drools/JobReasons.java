package org.galeward.method.drools;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Findings;
import org.galeward.fmea.Findings.Finding;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.Text;
import org.galeward.strategy.Job;
import org.galeward.strategy.Mode;

/** Gives a job the finding that goes with its kind, or else the gravest that there is. */
final class JobReasons {
  private JobReasons() {}

  static RaisedJob worded(Job job) {
    Mode mode = job.getMode();
    boolean unmatched = mode != null && mode.isUnmatched();
    Finding finding =
        findings(job)
            .flatMap(Optional::stream)
            .findFirst()
            .orElseGet(
                () ->
                    new Finding(
                        "The rule " + Text.quote(job.origin().rule()) + " asks for it.", null));
    return new RaisedJob(
        job.getTurbine(),
        mode == null || unmatched ? null : mode.graded().mode(),
        mode != null && unmatched ? mode.getId() : null,
        job.getKind(),
        job.getWithinDays() == Job.NO_DATE ? null : job.getWithinDays(),
        finding.since(),
        mode == null ? null : mode.graded().grade(),
        mode == null ? Double.NaN : mode.getRisk(),
        Objects.requireNonNullElse(job.givenReason(), finding.sentence()),
        job.origin().rule());
  }

  private static Stream<Optional<Finding>> findings(Job job) {
    Optional<Finding> lost =
        Findings.lostSignals(job.concerned().stream().map(one -> one.graded().mode()).toList());
    Mode mode = job.getMode();
    if (mode == null) {
      return Stream.of(lost);
    }
    FailureMode scored = mode.graded().mode();
    if (mode.isRaisedByPostedScores()
        && (scored.evidence() == null || job.getKind().equals("review"))) {
      return Stream.of(Optional.of(Findings.raisedByPost(scored, mode.getGrade())));
    }
    Findings found =
        mode.isUnmatched()
            ? Findings.ofUnmatched(scored.id(), requireNonNull(scored.evidence()))
            : Findings.of(scored);
    Optional<Finding> ofKind =
        switch (job.getKind()) {
          case "repair" -> found.standstill();
          case "investigate" -> found.stoppages();
          case "restore-data" -> lost;
          default -> Optional.empty();
        };
    return Stream.of(ofKind, found.alert(), found.standstill(), found.stoppages(), lost);
  }
}
