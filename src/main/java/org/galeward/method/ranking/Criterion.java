package org.galeward.method.ranking;

import java.util.List;
import org.galeward.fmea.Factor;

/** One thing that failure modes are scored on, and the direction in which it is bad. */
public record Criterion(String name, boolean riskierWhenHigh) {
  /** Severity, occurrence and detection. */
  public static final List<Criterion> FACTORS =
      Factor.keys().stream().map(key -> new Criterion(key, true)).toList();
}
