package org.galeward.fmea;

import static java.util.stream.Collectors.joining;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link Evidence} as the named fields that tables and messages carry. */
public final class EvidenceFields {
  public static final List<String> NAMES =
      List.of(
          "stoppages",
          "downtimeHours",
          "observedDays",
          "fleetStoppages",
          "fleetWarned",
          "severitySource",
          "occurrenceSource",
          "detectionSource",
          "condition",
          "alert",
          "signal",
          "residual",
          "alertSince",
          "recentStoppages",
          "recentDowntimeHours",
          "recentLongestHours",
          "recentSince",
          "stoppedSince",
          "raisedFrom",
          "residualUnit",
          "conditionReason",
          "lostSignals",
          "lostSince",
          "unmatchedFaults",
          "at");

  private static final String BETWEEN_ITEMS = "; ";
  private static final String BETWEEN_PARTS = "|";

  /** The parts of an item of {@code unmatchedFaults}, in their order. */
  private static final List<String> FAULT_PARTS =
      List.of(
          "recentStoppages",
          "recentDowntimeHours",
          "recentLongestHours",
          "recentSince",
          "stoppedSince",
          "message");

  private final UnaryOperator<String> fields;

  private EvidenceFields(UnaryOperator<String> fields) {
    this.fields = fields;
  }

  /** Returns the fields that have a value, as numbers and text. */
  public static Map<String, Object> of(Evidence evidence) {
    Health health = evidence.condition();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stoppages", evidence.stoppages());
    fields.put("downtimeHours", evidence.downtimeHours());
    fields.put("observedDays", evidence.observedDays());
    fields.put("fleetStoppages", evidence.fleetStoppages());
    fields.put("fleetWarned", evidence.fleetWarned());
    fields.put("severitySource", evidence.severity().toString());
    fields.put("occurrenceSource", evidence.occurrence().toString());
    fields.put("detectionSource", evidence.detection().toString());
    fields.put("condition", health.condition());
    putText(fields, "alert", health.alert() == Health.Alert.NONE ? null : health.alert());
    putText(fields, "signal", health.signal());
    putFinite(fields, "residual", health.residual());
    putText(fields, "alertSince", health.since());
    if (evidence.at() != null || !evidence.recent().equals(RecentStoppages.NONE)) {
      putRecent(fields, evidence.recent());
    }
    putFinite(fields, "raisedFrom", evidence.raisedFrom());
    putText(fields, "residualUnit", health.unit());
    putText(fields, "conditionReason", health.reason());
    SignalLoss loss = health.loss();
    if (loss != null) {
      putText(fields, "lostSignals", joined(loss.signals().stream()));
      putText(fields, "lostSince", loss.since());
    }
    putText(
        fields, "unmatchedFaults", joined(evidence.unmatched().stream().map(EvidenceFields::item)));
    putText(fields, "at", evidence.at());
    return fields;
  }

  private static void putRecent(Map<String, Object> fields, RecentStoppages recent) {
    fields.put("recentStoppages", recent.count());
    fields.put("recentDowntimeHours", recent.downtimeHours());
    fields.put("recentLongestHours", recent.longestHours());
    putText(fields, "recentSince", recent.since());
    putText(fields, "stoppedSince", recent.stoppedSince());
  }

  private static void putText(Map<String, Object> fields, String name, @Nullable Object value) {
    if (value != null && !"".equals(value)) {
      fields.put(name, value.toString());
    }
  }

  private static void putFinite(Map<String, Object> fields, String name, double value) {
    if (Double.isFinite(value)) {
      fields.put(name, value);
    }
  }

  private static String item(UnmatchedFault fault) {
    Map<String, Object> parts = new HashMap<>(Map.of("message", fault.message()));
    putRecent(parts, fault.recent());
    return FAULT_PARTS.stream()
        .map(name -> parts.getOrDefault(name, "").toString())
        .collect(joining(BETWEEN_PARTS));
  }

  private static String joined(Stream<String> items) {
    return items
        .map(item -> item.replace("%", "%25").replace(";", "%3B"))
        .collect(joining(BETWEEN_ITEMS));
  }

  private List<String> items(String name) {
    String text = fields.apply(name);
    return text.isEmpty()
        ? List.of()
        : Stream.of(text.split(";"))
            .map(item -> item.strip().replace("%3B", ";").replace("%25", "%"))
            .toList();
  }

  /** Reads the evidence from the text of each field, which is empty where there is none. */
  public static Evidence parse(UnaryOperator<String> fields) {
    return new EvidenceFields(fields).evidence();
  }

  private Evidence evidence() {
    if (text("stoppedSince") != null && text("at") == null) {
      throw new InputException(
          "",
          "stoppedSince is given, but at is not, so the length of the stop is unknown.",
          "Keep the column at.");
    }
    return new Evidence(
        basis("severitySource"),
        basis("occurrenceSource"),
        basis("detectionSource"),
        (long) number("stoppages"),
        number("downtimeHours"),
        number("observedDays"),
        (long) number("fleetStoppages"),
        (long) number("fleetWarned"),
        health(),
        time("at"),
        recent(),
        read("raisedFrom", Double.NaN, EvidenceFields::finite),
        items("unmatchedFaults").stream().map(EvidenceFields::fault).toList());
  }

  private Health health() {
    List<String> lost = items("lostSignals");
    return new Health(
        read(
            "alert",
            Health.Alert.NONE,
            text -> Health.Alert.valueOf(text.toUpperCase(Locale.ROOT))),
        !fields.apply("condition").matches("(?i)unknown|unwatched|"),
        text("signal"),
        read("residual", Double.NaN, EvidenceFields::finite),
        time("alertSince"),
        fields.apply("residualUnit"),
        text("conditionReason"),
        lost.isEmpty() ? null : new SignalLoss(lost, time("lostSince")));
  }

  private RecentStoppages recent() {
    long count = (long) number("recentStoppages");
    double hours = number("recentDowntimeHours");
    return new RecentStoppages(
        count,
        hours,
        // The longest is never under the mean.
        read("recentLongestHours", hours / Math.max(1, count), EvidenceFields::finite),
        time("recentSince"),
        time("stoppedSince"));
  }

  private static UnmatchedFault fault(String item) {
    String[] parts = item.split(Pattern.quote(BETWEEN_PARTS), FAULT_PARTS.size());
    if (parts.length < FAULT_PARTS.size()) {
      throw misread("unmatchedFaults", item);
    }
    return new UnmatchedFault(
        parts[parts.length - 1],
        new EvidenceFields(name -> parts[FAULT_PARTS.indexOf(name)]).recent());
  }

  private @Nullable String text(String name) {
    String text = fields.apply(name);
    return text.isEmpty() ? null : text;
  }

  private @Nullable Instant time(String name) {
    String text = text(name);
    try {
      return text == null ? null : Instant.parse(text);
    } catch (DateTimeException e) {
      throw new InputException(
          "",
          name + " is " + Text.quote(text) + ", which is not what scada score writes.",
          "Write times as 2024-05-01T12:00:00Z.");
    }
  }

  private Evidence.Basis basis(String name) {
    return read(
        name,
        Evidence.Basis.DEFAULT,
        text -> Evidence.Basis.valueOf(text.toUpperCase(Locale.ROOT)));
  }

  private double number(String name) {
    return read(name, 0.0, EvidenceFields::finite);
  }

  private static double finite(String text) {
    return new java.math.BigDecimal(text.replace(',', '.')).doubleValue();
  }

  private <T> T read(String name, T absent, Function<String, T> parser) {
    String text = fields.apply(name);
    try {
      return text.isEmpty() ? absent : parser.apply(text.length() > 64 ? "" : text);
    } catch (IllegalArgumentException e) {
      throw misread(name, text);
    }
  }

  private static InputException misread(String name, String text) {
    return new InputException(
        "",
        name + " is " + Text.quote(text) + ", which is not what scada score writes.",
        "Correct it, or remove the column occurrenceSource to grade without evidence.");
  }
}
