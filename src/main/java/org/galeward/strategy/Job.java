package org.galeward.strategy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fact that raises a job: {@code insert(new Job($mode, "inspect", 7))}. Unless the rule gives a
 * reason, it is worded from the evidence.
 */
public final class Job {
  /** In place of the days, for a job that makes no visit. */
  public static final int NO_DATE = Integer.MAX_VALUE;

  private static final int MAX_DAYS = 3_650;

  private final List<Mode> concerned;
  private final @Nullable Mode mode;
  private final String kind;
  private final int withinDays;
  private final @Nullable String reason;
  private final RuleContext.Origin origin;

  public Job(Mode mode, String kind, int withinDays) {
    this(mode, kind, withinDays, null);
  }

  public Job(Mode mode, String kind, int withinDays, @Nullable String reason) {
    this(List.of(mode), mode, kind, withinDays, reason);
  }

  public Job(Turbine turbine, String kind, int withinDays) {
    this(turbine, kind, withinDays, null);
  }

  public Job(Turbine turbine, String kind, int withinDays, @Nullable String reason) {
    this(turbine.modes(), null, kind, withinDays, reason);
  }

  private Job(
      List<Mode> concerned,
      @Nullable Mode mode,
      @Nullable String kind,
      int withinDays,
      @Nullable String reason) {
    if (kind == null || kind.isBlank()) {
      throw new IllegalArgumentException("the kind of a job is empty");
    }
    if (withinDays != NO_DATE && (withinDays < 0 || withinDays > MAX_DAYS)) {
      throw new IllegalArgumentException(
          "a job is due within "
              + withinDays
              + " days, but that must be from 0 to "
              + MAX_DAYS
              + ", or Job.NO_DATE");
    }
    this.concerned = concerned;
    this.mode = mode;
    this.kind = kind.strip();
    this.withinDays = withinDays;
    this.reason = reason == null || reason.isBlank() ? null : reason.strip();
    origin = concerned.get(0).context().nextOrigin();
  }

  /** Returns null for a job of the whole turbine. */
  public @Nullable Mode getMode() {
    return mode;
  }

  public @Nullable String getTurbine() {
    return concerned.get(0).getTurbine();
  }

  public String getKind() {
    return kind;
  }

  public int getWithinDays() {
    return withinDays;
  }

  /** Returns its mode, or else all of its turbine's. */
  public List<Mode> concerned() {
    return concerned;
  }

  public @Nullable String givenReason() {
    return reason;
  }

  public RuleContext.Origin origin() {
    return origin;
  }
}
