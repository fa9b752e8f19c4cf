package org.galeward.fmea;

import org.jspecify.annotations.Nullable;

/**
 * One way in which something can fail, with its scores.
 *
 * @param id what the user calls this row, such as {@code FM5}
 * @param turbine the turbine that it concerns; modes of one turbine can share a visit
 * @param assembly the part that fails, such as {@code Generator}
 * @param name how it fails, such as {@code Overheating}
 * @param scores its severity, occurrence and detection
 * @param evidence the turbine data behind the scores; null where people gave them
 */
public record FailureMode(
    String id,
    @Nullable String turbine,
    @Nullable String assembly,
    @Nullable String name,
    Scores scores,
    @Nullable Evidence evidence) {
  /** Makes a mode whose scores people gave. */
  public FailureMode(
      String id,
      @Nullable String turbine,
      @Nullable String assembly,
      @Nullable String name,
      Scores scores) {
    this(id, turbine, assembly, name, scores, null);
  }

  /** Returns a mode that has only an id and its scores. */
  public static FailureMode of(String id, double severity, double occurrence, double detection) {
    return new FailureMode(id, null, null, null, new Scores(severity, occurrence, detection));
  }

  public FailureMode withScores(Scores changed) {
    return new FailureMode(id, turbine, assembly, name, changed, evidence);
  }

  /** Returns whether turbine data was asked for its scores, and all three are defaults. */
  public boolean noEvidence() {
    return evidence != null
        && evidence.severity() == Evidence.Basis.DEFAULT
        && evidence.occurrence() == Evidence.Basis.DEFAULT
        && evidence.detection() == Evidence.Basis.DEFAULT;
  }

  /** Returns the id, after the turbine where there is one: {@code T01/FM5}. */
  public String label() {
    return turbine == null ? id : turbine + "/" + id;
  }
}
