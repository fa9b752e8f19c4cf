package org.galeward.web;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.service.store.TurbineTable;

/** A recorded change of one mode. */
public record ChangeView(TurbineTable.Change change, ModeView mode, String previousTone) {

  static List<ChangeView> of(List<TurbineTable.Change> changes, Map<String, String> tones) {
    return changes.stream()
        .map(
            change ->
                new ChangeView(
                    change,
                    ModeView.of(change.assessment(), tones, false),
                    tones.getOrDefault(
                        Objects.requireNonNullElse(change.previousGrade(), ""), "unsure")))
        .toList();
  }

  /** Returns the time of the data that caused it, or else the time when it was made. */
  public Instant time() {
    Instant dataAt = change.dataAt();
    return change.cause().equals("scada") && dataAt != null && !dataAt.equals(Instant.EPOCH)
        ? dataAt
        : change.changedAt();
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
