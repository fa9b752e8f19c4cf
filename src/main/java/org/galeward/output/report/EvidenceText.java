package org.galeward.output.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Findings;
import org.galeward.fmea.Health;
import org.galeward.fmea.Text;

/** The evidence behind derived scores, in sentences. */
public final class EvidenceText {
  private EvidenceText() {}

  /** Returns what is wrong, with any alert first, and then where each score came from. */
  public static List<String> of(FailureMode mode) {
    Evidence evidence = requireNonNull(mode.evidence());
    Findings findings = Findings.of(mode);
    List<String> lines = new ArrayList<>();
    Stream.of(findings.alert(), findings.standstill(), findings.stoppages())
        .flatMap(Optional::stream)
        .forEach(finding -> lines.add(finding.sentence()));
    lines.addAll(condition(evidence.condition()));
    for (Factor factor : Factor.ALL) {
      lines.add(
          "The "
              + factor.key()
              + " of "
              + Text.rounded(mode.scores().get(factor), 3)
              + " "
              + source(factor, evidence)
              + ".");
    }
    return lines;
  }

  private static String source(Factor factor, Evidence evidence) {
    String basis =
        switch (evidence.basis(factor)) {
          case CATALOGUE -> "comes from the catalogue";
          case DEFAULT -> "is a default, for lack of data";
          case MEASURED -> "is measured";
        };
    if (factor == Factor.OCCURRENCE) {
      return occurrenceSource(basis, evidence);
    }
    if (evidence.basis(factor) != Evidence.Basis.MEASURED) {
      return basis;
    }
    return factor == Factor.SEVERITY
        ? basis + ", from the fleet's mean downtime"
        : basis
            + ": "
            + evidence.fleetWarned()
            + " of the fleet's "
            + Text.count(evidence.fleetStoppages(), "stoppage")
            + " had a warning first";
  }

  private static String occurrenceSource(String basis, Evidence evidence) {
    if (!Double.isNaN(evidence.raisedFrom())) {
      return "comes from the alert, which raised it from " + Text.rounded(evidence.raisedFrom(), 3);
    }
    // Scores that do not give their time are too old to say whether the alert raised them.
    if (evidence.at() == null && evidence.condition().alert() != Health.Alert.NONE) {
      return "is at least what the alert sets";
    }
    return basis
        + ": "
        + Text.count(evidence.stoppages(), "stoppage")
        + " with "
        + Findings.hours(evidence.downtimeHours())
        + " of downtime in "
        + Text.rounded(evidence.observedDays(), 1)
        + " observed days, of "
        + evidence.fleetStoppages()
        + " in the fleet";
  }

  private static List<String> condition(Health health) {
    List<String> lines = new ArrayList<>();
    String reason = health.reason();
    if (health.signal() != null && !health.known()) {
      lines.add(
          reason == null
              ? "Its condition is unknown, for lack of sound, recent data."
              : "Its condition is unknown.");
    } else if (health.signal() != null && health.alert() == Health.Alert.NONE) {
      lines.add(
          "No signal is in alert"
              + (Double.isFinite(health.residual())
                  ? ": "
                      + health.signal()
                      + " is "
                      + Findings.amount(health)
                      + (health.residual() < 0 ? " below" : " above")
                      + " normal for its load."
                  : "."));
    }
    if (reason != null) {
      lines.add(reason);
    }
    return lines;
  }
}
