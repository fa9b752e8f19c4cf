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
  private final RuleContext context;
  private final int position;
  private final Role role;
  private @Nullable String words;

  /**
   * What a row stands for, and what its turbine's jobs mean for it. No part of the supported API.
   */
  public enum Role {
    NO_VISIT,
    ON_VISITED_TURBINE,
    MAKES_VISIT,
    UNMATCHED_FAULT,
    RAISED_BY_POSTED_SCORES
  }

  /** Makes a fact for Galeward's own use. Rules do not make modes. */
  public Mode(GradedMode graded, Role role, RuleContext context, int position) {
    this.graded = graded;
    this.role = role;
    this.context = context;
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
      words = context.wording().words(getAssembly()) + context.wording().words(getFailureMode());
    }
    for (String phrase : context.wording().phrases(phrases)) {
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

  /** Returns whether its scores carry evidence, as those from turbine data do. */
  public boolean isFromData() {
    return graded.mode().evidence() != null;
  }

  /** Returns whether it is scored from turbine data, but by defaults alone. */
  public boolean isNoEvidence() {
    return graded.mode().noEvidence() && !isUnmatched();
  }

  public long getRecentStoppages() {
    return evidence().recent().count();
  }

  public double getRecentDowntimeHours() {
    return evidence().recent().downtimeHours();
  }

  public double getRecentLongestHours() {
    return evidence().recent().longestHours();
  }

  /** Returns how long it has kept the turbine stopped, or 0 if it does not. */
  public double getStoppedHours() {
    return evidence().stoppedHours();
  }

  public boolean isSignalsLost() {
    return evidence().condition().loss() != null;
  }

  /**
   * Returns whether it stands for a log's message that matches no mode. Only job rules see those.
   */
  public boolean isUnmatched() {
    return role == Role.UNMATCHED_FAULT;
  }

  /** Returns whether posted scores raised its grade. Only job rules in the service can know. */
  public boolean isRaisedByPostedScores() {
    return role == Role.RAISED_BY_POSTED_SCORES;
  }

  /** Returns whether a job makes a visit to its turbine. Only strategy rules can know. */
  public boolean isVisitDue() {
    return role == Role.ON_VISITED_TURBINE || isJobDue();
  }

  /** Returns whether it has a job with a date. Only strategy rules can know. */
  public boolean isJobDue() {
    return role == Role.MAKES_VISIT;
  }

  /** Returns the first for the highest grade, the last for the lowest, and else the second. */
  public int byGrade(int high, int medium, int low) {
    return isHighestGrade() ? high : isLowestGrade() ? low : medium;
  }

  private Evidence evidence() {
    return Objects.requireNonNullElse(graded.mode().evidence(), NO_EVIDENCE);
  }

  RuleContext context() {
    return context;
  }

  public GradedMode graded() {
    return graded;
  }

  public int position() {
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
