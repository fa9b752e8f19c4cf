package org.galeward.web;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.galeward.service.store.TurbineTable;

/** A recorded change of one mode. */
public record ChangeView(TurbineTable.Change change, ModeView mode, String previousTone) {

  static List<ChangeView> of(List<TurbineTable.Change> changes, Map<String, String> tones) {
    return changes.stream()
        .map(
            change ->
                new ChangeView(
                    change,
                    ModeView.of(change.turbineId().farm(), change.assessment(), tones, false),
                    tones.getOrDefault(
                        Objects.requireNonNullElse(change.previousGrade(), ""), "unsure")))
        .toList();
  }

  /** Returns the time of the data that caused it, or else the time when it was made. */
  public Instant time() {
    Instant dataAt = change.dataAt();
    return Set.of("scada", "example").contains(change.cause())
            && dataAt != null
            && !dataAt.equals(Instant.EPOCH)
        ? dataAt
        : change.changedAt();
  }

  /** Returns when its alert began, if it tells of one, or else its own time. */
  public Instant began() {
    Instant since = mode.health().since();
    return change.alerted() && since != null ? since : time();
  }

  public String cause() {
    return switch (change.cause().split(" ", 2)[0]) {
      case "scada" -> "SCADA data";
      case "stream" -> "the stream";
      case "assessment" -> "posted scores";
      case "example" -> "made-up data";
      case "strategies" -> "strategy rules";
      case "activation" -> "a change of rule base";
      default -> change.cause();
    };
  }
}
