package org.galeward.scada.signals;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.fmea.Health;
import org.galeward.fmea.SignalLoss;
import org.jspecify.annotations.Nullable;

/** Joins what each of a mode's signals says. */
final class ModeHealth {
  private static final Comparator<Health> GRAVITY =
      Comparator.comparing(Health::alert)
          .thenComparing(
              health -> health.alert() == Health.Alert.NONE ? !health.known() : health.known())
          .thenComparing(health -> health.loss() != null)
          .thenComparingDouble(
              health ->
                  Double.isNaN(health.residual()) ? Double.NEGATIVE_INFINITY : health.residual());

  private ModeHealth() {}

  static Health of(List<Health> signals) {
    if (signals.isEmpty()) {
      return Health.UNWATCHED;
    }
    List<Health> gravestFirst = signals.stream().sorted(GRAVITY.reversed()).toList();
    Health gravest = gravestFirst.get(0);
    return new Health(
        gravest.alert(),
        gravest.known(),
        gravest.signal(),
        gravest.residual(),
        gravest.since(),
        gravest.unit(),
        gravestFirst.stream().map(Health::reason).filter(Objects::nonNull).findFirst().orElse(null),
        loss(signals));
  }

  private static @Nullable SignalLoss loss(List<Health> signals) {
    List<SignalLoss> losses =
        signals.stream().flatMap(health -> Stream.ofNullable(health.loss())).toList();
    if (losses.isEmpty()) {
      return null;
    }
    return new SignalLoss(
        losses.stream().flatMap(loss -> loss.signals().stream()).distinct().toList(),
        losses.stream()
            .flatMap(loss -> Stream.ofNullable(loss.since()))
            .min(Instant::compareTo)
            .orElse(null));
  }
}
