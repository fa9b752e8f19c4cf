package org.galeward.strategy;

import java.util.Objects;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Health;
import org.jspecify.annotations.Nullable;

/** A graded failure mode as rules see it. Rules match on the getters, without the prefix. */
public final class Mode {
  private static final Evidence NO_EVIDENCE =
      new Evidence(
          Evidence.Basis.DEFAULT,
          Evidence.Basis.DEFAULT,
          Evidence.Basis.DEFAULT,
          0,
          0,
          0,
          0,
          0,
          Health.UNWATCHED);

  private final GradedMode graded;
  private final Run run;
  private final int position;
  private @Nullable String words;

  Mode(GradedMode graded, Run run, int position) {
    this.graded = graded;
    this.run = run;
    this.position = position;
  }

  public String getId() {
    return graded.mode().id();
  }

  public @Nullable String getTurbine() {
    return graded.mode().turbine();
  }

  public String getAssembly() {
    return Objects.requireNonNullElse(graded.mode().assembly(), "");
  }

  public String getFailureMode() {
    return Objects.requireNonNullElse(graded.mode().name(), "");
  }

  public double getSeverity() {
    return graded.mode().scores().severity();
  }

  public double getOccurrence() {
    return graded.mode().scores().occurrence();
  }

  public double getDetection() {
    return graded.mode().scores().detection();
  }

  public double getRisk() {
    return graded.risk();
  }

  public String getGrade() {
    return graded.grade().name();
  }

  public int getGradeLevel() {
    return graded.grade().level();
  }

  public boolean isHighestGrade() {
    return graded.grade().isHighest();
  }

  public boolean isLowestGrade() {
    return graded.grade().isLowest();
  }

  public boolean isMiddleGrade() {
    return !isHighestGrade() && !isLowestGrade();
  }

  /**
   * Returns whether the assembly and failure mode, read as one text, hold any of the
   * comma-separated phrases at the start of a word. Letter case and punctuation are ignored.
   */
  public boolean mentions(String phrases) {
    if (words == null) {
      words = run.wording().words(getAssembly()) + run.wording().words(getFailureMode());
    }
    for (String phrase : run.wording().phrases(phrases)) {
      if (words.contains(phrase)) {
        return true;
      }
    }
    return false;
  }

  public long getStoppages() {
    return evidence().stoppages();
  }

  public double getDowntimeHours() {
    return evidence().downtimeHours();
  }

  public double getObservedDays() {
    return evidence().observedDays();
  }

  /** Returns unwatched, unknown, normal, drift or limit. */
  public String getCondition() {
    return evidence().condition().condition();
  }

  /** Returns none, drift or limit. */
  public String getAlert() {
    return evidence().condition().alert().toString();
  }

  /** Returns NaN where there is none. */
  public double getResidual() {
    return evidence().condition().residual();
  }

  /** Returns whether the occurrence was measured from turbine data. */
  public boolean isMeasured() {
    return evidence().occurrence() == Evidence.Basis.MEASURED;
  }

  private Evidence evidence() {
    return Objects.requireNonNullElse(graded.mode().evidence(), NO_EVIDENCE);
  }

  Run run() {
    return run;
  }

  int position() {
    return position;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  // Drools walks its indexes in hash order, so an identity hash would make results vary by run.
  @Override
  public int hashCode() {
    return position;
  }

  @Override
  public String toString() {
    return graded.mode().label();
  }
}
