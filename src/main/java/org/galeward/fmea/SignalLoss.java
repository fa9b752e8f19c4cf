package org.galeward.fmea;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Signals that leave a condition unknown for want of sound data.
 *
 * @param signals the columns at fault, which may be power or a reference
 * @param since their last sound value, or the turbine's first sample if they never had one; null if
 *     the turbine has sent no signals, although others have
 */
public record SignalLoss(List<String> signals, @Nullable Instant since) {
  public SignalLoss {
    signals = List.copyOf(signals);
  }
}
