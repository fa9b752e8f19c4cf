package org.galeward.output.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.EvidenceFields;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.Setting;
import org.galeward.fmea.SettingWords;
import org.galeward.fmea.Text;
import org.galeward.json.EvidenceJson;
import org.galeward.json.report.ScoresJson;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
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

  @Override
  public void print(Page page) {
    page.table(
        Columns.of(fleet.scores())
            .add("Turbine", FailureMode::turbine)
            .add("Id", FailureMode::id)
            .add("Assembly", FailureMode::assembly)
            .add("S", mode -> mode.scores().severity())
            .add("O", mode -> Decimal.brief(mode.scores().occurrence()))
            .add("D", mode -> mode.scores().detection())
            .add("Sources", mode -> sources(evidence(mode)))
            .add("Stoppages", mode -> evidence(mode).stoppages())
            .add("Hours", mode -> new Decimal(evidence(mode).downtimeHours(), 1))
            .add("Days", mode -> new Decimal(evidence(mode).observedDays(), 1))
            .add("Condition", mode -> condition(evidence(mode).condition()))
            .listing());
    page.gap();
    page.line("Sources of S, O and D: m measured, c catalogue, d default.");
  }

  private static Evidence evidence(FailureMode mode) {
    return requireNonNull(mode.evidence());
  }

  private static String sources(Evidence evidence) {
    return Factor.ALL.stream()
        .map(f -> evidence.basis(f).toString().substring(0, 1))
        .collect(joining());
  }

  private static String condition(Health health) {
    String since = health.since() == null ? "" : " since " + Text.date(health.since());
    return health.condition()
        + (health.alert() == Health.Alert.NONE ? "" : ": " + health.signal() + since)
        + (health.reason() == null ? "" : ". " + health.reason());
  }

  /** Returns what was read and left out, in lines for standard error. */
  public List<String> notes(SettingWords door) {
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
    for (Unmatched one : unmatched.subList(0, Math.min(UNMATCHED_NOTED, unmatched.size()))) {
      String toll =
          Text.count(one.count(), "stoppage") + ", " + Text.rounded(one.downtimeHours(), 1) + " h.";
      notes.add("No mode matches " + Text.quote(one.message()) + ": " + toll);
    }
    if (unmatched.size() > UNMATCHED_NOTED) {
      notes.add(
          door.name(Setting.FORMAT, "json")
              + " lists all "
              + unmatched.size()
              + " unmatched messages.");
    }
    double share = fleet.matchedDowntimeShare();
    if (!Double.isNaN(share)) {
      notes.add(
          "The modes account for " + Text.rounded(100 * share, 1) + " % of the fault downtime.");
    }
    return notes;
  }

  @Override
  public ScoresJson document() {
    return new ScoresJson(
        fleet.scoring().catalogue().name(),
        fleet.totals().from(),
        fleet.totals().to(),
        fleet.totals().turbineDays(),
        records(),
        LazyLists.map(
            fleet.unmatched(),
            one -> new ScoresJson.Unmatched(one.message(), one.count(), one.downtimeHours())),
        Double.isNaN(fleet.matchedDowntimeShare()) ? null : fleet.matchedDowntimeShare(),
        new ScoresJson.Counts(fleet.eventCounts(), rows, fleet.quality()));
  }

  @Override
  public List<ScoresJson.Row> records() {
    return LazyLists.map(
        fleet.scores(),
        mode ->
            new ScoresJson.Row(
                mode.id(),
                mode.turbine(),
                mode.assembly(),
                mode.name(),
                mode.scores().severity(),
                mode.scores().occurrence(),
                mode.scores().detection(),
                EvidenceJson.of(evidence(mode))));
  }

  @Override
  public Listing listing() {
    record Row(FailureMode mode, Map<String, Object> evidence) {}
    Columns<Row> columns =
        Columns.of(LazyLists.map(fleet.scores(), m -> new Row(m, EvidenceFields.of(evidence(m)))))
            .add("turbine", row -> row.mode().turbine())
            .add("id", row -> row.mode().id())
            .add("assembly", row -> row.mode().assembly())
            .add("failureMode", row -> row.mode().name());
    Factor.ALL.forEach(factor -> columns.add(factor.key(), row -> row.mode().scores().get(factor)));
    EvidenceFields.NAMES.forEach(name -> columns.add(name, row -> row.evidence().get(name)));
    return columns.listing();
  }
}
