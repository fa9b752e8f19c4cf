package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A correction, or a change of catalogue or rule base.
 *
 * @param action delete-events, delete-signals, replace-events, replace-signals, delete-turbine,
 *     rename, merge, retire, unretire, catalogue or activate
 * @param events how many stored events it removed or moved; likewise for the rows of signals
 * @param name the person who answers for an activation, while {@code by} is the token
 */
public record AuditJson(
    Instant at,
    String by,
    String action,
    @Nullable String farm,
    @Nullable String turbine,
    String detail,
    long events,
    long signals,
    @Nullable String name,
    @Nullable String reason) {
  /**
   * Corrections, newest first.
   *
   * @param next the cursor of the next page, if there is one
   */
  public record Entries(List<AuditJson> audit, @Nullable String next) {}

  /** A correction that was made, or with its effects one that was only tried. */
  public record Made(
      @JsonUnwrapped AuditJson correction, boolean dryRun, @Nullable Effects effects) {}

  /**
   * What a correction would change.
   *
   * @param complete false if its replay was too long to try, so that some turbines' changes are
   *     missing
   */
  public record Effects(
      List<MovedGrade> grades,
      List<TouchedJob> jobsOpened,
      List<TouchedJob> jobsCleared,
      boolean complete) {}

  public record MovedGrade(
      String farm, String turbine, String mode, @Nullable String before, String after) {}

  public record TouchedJob(
      String farm, String turbine, @Nullable String mode, String kind, String reason) {}
}
