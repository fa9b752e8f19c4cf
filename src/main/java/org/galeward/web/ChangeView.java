package org.galeward.web;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.output.format.Json;
import org.galeward.service.Turbines;
import org.galeward.service.store.TurbineTable;

/** A recorded change of one mode. */
public record ChangeView(TurbineTable.Change change, ModeView mode, String previousTone) {
  private static final int MAX_LINES = 6;

  static List<ChangeView> of(List<Turbines.Moment> moments, Map<String, String> tones) {
    return moments.stream()
        .map(
            moment ->
                new ChangeView(
                    moment.change(),
                    ModeView.of(moment.item(), tones, false),
                    tones.getOrDefault(
                        Objects.requireNonNullElse(moment.change().previousGrade(), ""), "unsure")))
        .toList();
  }

  /** Returns the time of the data that caused it, or else the time when it was made. */
  public Instant time() {
    Instant dataAt = change.dataAt();
    return change.cause().equals("scada") && dataAt != null && !dataAt.equals(Instant.EPOCH)
        ? dataAt
        : change.at();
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

  /** Returns the riskiest modes' lines for the chart, from changes that are newest first. */
  static List<Map<String, Object>> lines(
      Turbines.Current turbine, List<ModeView> modes, List<ChangeView> changes) {
    Instant latest = Objects.requireNonNullElse(turbine.dataAt(), turbine.gradedAt());
    long end =
        changes.stream()
            .mapToLong(c -> c.time().toEpochMilli())
            .reduce(latest.toEpochMilli(), Math::max);
    List<Map<String, Object>> lines = new ArrayList<>();
    for (ModeView mode : modes.subList(0, Math.min(MAX_LINES, modes.size()))) {
      String id = mode.item().mode().id();
      Stream<List<Number>> recorded =
          changes.stream()
              .filter(c -> c.mode().item().mode().id().equals(id))
              .sorted(
                  Comparator.comparing(ChangeView::time).thenComparingLong(c -> c.change().seq()))
              .map(c -> List.<Number>of(c.time().toEpochMilli(), c.mode().item().risk()));
      lines.add(
          Json.object(
              "name",
              id + " " + mode.title(),
              "points",
              Stream.concat(recorded, Stream.of(List.<Number>of(end, mode.item().risk())))
                  .toList()));
    }
    return lines;
  }
}
