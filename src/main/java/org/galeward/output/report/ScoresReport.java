package org.galeward.output.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Health;
import org.galeward.fmea.Text;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.galeward.scada.FleetScores;
import org.galeward.scada.events.Unmatched;

/**
 * A fleet's derived scores with their evidence. Its CSV and JSON are worksheets.
 *
 * @param rows what the files of signals held
 */
public record ScoresReport(FleetScores fleet, Map<String, Long> rows) implements Report {
  private static final int UNMATCHED_NOTED = 10;
  private static final List<String> HEADINGS =
      Stream.concat(
              Stream.of(
                  "turbine",
                  "id",
                  "assembly",
                  "failureMode",
                  "severity",
                  "occurrence",
                  "detection"),
              EvidenceFields.NAMES.stream())
          .toList();

  @Override
  public void print(Page page) {
    page.table(
        Listing.of(
            List.of(
                "Turbine",
                "Id",
                "Assembly",
                "S",
                "O",
                "D",
                "Sources",
                "Stoppages",
                "Hours",
                "Days",
                "Condition"),
            fleet.scores(),
            mode -> {
              Evidence evidence = requireNonNull(mode.evidence());
              Health health = evidence.condition();
              return List.of(
                  requireNonNull(mode.turbine()),
                  mode.id(),
                  Objects.requireNonNullElse(mode.assembly(), ""),
                  mode.scores().severity(),
                  Decimal.brief(mode.scores().occurrence()),
                  mode.scores().detection(),
                  Factor.ALL.stream()
                      .map(f -> evidence.basis(f).toString().substring(0, 1))
                      .collect(joining()),
                  evidence.stoppages(),
                  new Decimal(evidence.downtimeHours(), 1),
                  new Decimal(evidence.observedDays(), 1),
                  health.condition()
                      + (health.alert() == Health.Alert.NONE
                          ? ""
                          : ": "
                              + health.signal()
                              + (health.since() == null
                                  ? ""
                                  : " since " + Text.date(health.since())))
                      + (health.reason() == null ? "" : ". " + health.reason()));
            }));
    page.gap();
    page.line("Sources of S, O and D: m measured, c catalogue, d default.");
  }

  /** Returns what was read and left out, in lines for standard error. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (fleet.totals().from() != null && fleet.totals().to() != null) {
      notes.add("Observed from " + fleet.totals().from() + " to " + fleet.totals().to() + ".");
    }
    Map<String, Long> signals = new LinkedHashMap<>(rows);
    signals.putAll(fleet.quality());
    for (Map.Entry<String, Map<String, Long>> kind :
        List.of(Map.entry("Events", fleet.eventCounts()), Map.entry("Signals", signals))) {
      String counts =
          kind.getValue().entrySet().stream()
              .filter(e -> e.getValue() > 0)
              .map(e -> e.getKey() + ": " + e.getValue())
              .collect(joining(", "));
      if (!counts.isEmpty()) {
        notes.add(kind.getKey() + " (" + counts + ").");
      }
    }
    List<Unmatched> unmatched = fleet.unmatched();
    unmatched.stream()
        .limit(UNMATCHED_NOTED)
        .map(
            one ->
                "No mode matches "
                    + Text.quote(one.message())
                    + ": "
                    + Text.count(one.count(), "stoppage")
                    + ", "
                    + Text.rounded(one.downtimeHours(), 1)
                    + " h.")
        .forEach(notes::add);
    if (unmatched.size() > UNMATCHED_NOTED) {
      notes.add("--format json lists all " + unmatched.size() + " unmatched messages.");
    }
    double share = fleet.matchedDowntimeShare();
    if (!Double.isNaN(share)) {
      notes.add(
          "The modes account for " + Text.rounded(100 * share, 1) + " % of the fault downtime.");
    }
    return notes;
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "catalogue",
        fleet.scoring().catalogue().name(),
        "from",
        fleet.totals().from(),
        "to",
        fleet.totals().to(),
        "turbineDays",
        fleet.totals().turbineDays(),
        "scores",
        records(),
        "unmatched",
        LazyLists.map(
            fleet.unmatched(),
            one ->
                Json.object(
                    "message",
                    one.message(),
                    "count",
                    one.count(),
                    "downtimeHours",
                    one.downtimeHours())),
        "matchedDowntimeShare",
        Double.isNaN(fleet.matchedDowntimeShare()) ? null : fleet.matchedDowntimeShare(),
        "counts",
        Json.object("events", fleet.eventCounts(), "signalRows", rows, "signals", fleet.quality()));
  }

  @Override
  public List<Map<String, Object>> records() {
    return LazyLists.map(
        fleet.scores(),
        mode -> {
          Map<String, Object> record = Documents.mode(mode);
          record.putAll(EvidenceFields.of(requireNonNull(mode.evidence())));
          return record;
        });
  }

  @Override
  public Listing listing() {
    return Listing.of(
        HEADINGS,
        records(),
        record -> HEADINGS.stream().map(name -> record.getOrDefault(name, "")).toList());
  }
}
