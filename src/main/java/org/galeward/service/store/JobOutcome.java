package org.galeward.service.store;

import java.util.List;
import java.util.Locale;

/** How a job ended. */
public enum JobOutcome {
  REPAIRED,
  REPLACED,
  NO_FAULT,
  DISMISSED,
  /** Its cause went away while nobody had taken it. */
  CLEARED;

  /** Those that a person may give. */
  public static final List<JobOutcome> CHOICES = List.of(REPAIRED, REPLACED, NO_FAULT, DISMISSED);

  public boolean foundFault() {
    return this == REPAIRED || this == REPLACED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
