package org.galeward.report;

import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Health;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;

/** The evidence behind derived scores, in sentences. */
public final class EvidenceText {
  private EvidenceText() {}

  /** Returns one sentence for each score, and one for the signals if any watch the mode. */
  public static List<String> of(Scores scores, Evidence evidence) {
    List<String> lines = new ArrayList<>();
    for (Factor factor : Factor.ALL) {
      String source =
          switch (evidence.basis(factor)) {
            case CATALOGUE -> "comes from the catalogue";
            case DEFAULT -> "is a default, for lack of data";
            case MEASURED -> "is measured";
          };
      lines.add(
          "The "
              + factor.key()
              + " of "
              + Text.rounded(scores.get(factor), 3)
              + " "
              + source
              + detail(factor, evidence)
              + ".");
    }
    Health health = evidence.condition();
    if (health.signal() != null) {
      lines.add(health(health));
    }
    return lines;
  }

  private static String detail(Factor factor, Evidence evidence) {
    if (factor == Factor.OCCURRENCE) {
      return ": "
          + Text.count(evidence.stoppages(), "stoppage")
          + " with "
          + Text.rounded(evidence.downtimeHours(), 1)
          + " h of downtime in "
          + Text.rounded(evidence.observedDays(), 1)
          + " observed days, of "
          + evidence.fleetStoppages()
          + " in the fleet";
    }
    if (evidence.basis(factor) != Evidence.Basis.MEASURED) {
      return "";
    }
    return factor == Factor.SEVERITY
        ? ", from the fleet's mean downtime"
        : ": "
            + evidence.fleetWarned()
            + " of the fleet's "
            + Text.count(evidence.fleetStoppages(), "stoppage")
            + " had a warning first";
  }

  private static String health(Health health) {
    String residual =
        Double.isFinite(health.residual())
            ? ", with a residual of " + Text.rounded(health.residual(), 1)
            : "";
    String state =
        health.alert() == Health.Alert.NONE
            ? " has no alert" + residual + "."
            : " has been in "
                + health.alert()
                + " alert since "
                + health.since()
                + residual
                + ", which raises the occurrence to its floor.";
    return "The signal "
        + health.signal()
        + state
        + (health.known() ? "" : " Its condition is unknown, for lack of sound, recent data.");
  }
}
