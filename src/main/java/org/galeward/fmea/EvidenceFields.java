package org.galeward.fmea;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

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
          "alertSince");

  private final UnaryOperator<String> fields;

  private EvidenceFields(UnaryOperator<String> fields) {
    this.fields = fields;
  }

  /** Returns the fields that have a value, as numbers and text. */
  public static Map<String, Object> of(Evidence evidence) {
    Health health = evidence.condition();
    List<Object> values =
        List.of(
            evidence.stoppages(),
            evidence.downtimeHours(),
            evidence.observedDays(),
            evidence.fleetStoppages(),
            evidence.fleetWarned(),
            evidence.severity().toString(),
            evidence.occurrence().toString(),
            evidence.detection().toString(),
            health.condition(),
            health.alert() == Health.Alert.NONE ? "" : health.alert().toString(),
            Objects.requireNonNullElse(health.signal(), ""),
            Double.isFinite(health.residual()) ? health.residual() : "",
            Objects.toString(health.since(), ""));
    Map<String, Object> fields = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      if (!"".equals(values.get(i))) {
        fields.put(NAMES.get(i), values.get(i));
      }
    }
    return fields;
  }

  /** Reads the evidence from the text of each field, which is empty where there is none. */
  public static Evidence parse(UnaryOperator<String> fields) {
    return new EvidenceFields(fields).evidence();
  }

  private Evidence evidence() {
    String signal = fields.apply("signal");
    boolean known = !fields.apply("condition").matches("(?i)unknown|unwatched|");
    return new Evidence(
        basis("severitySource"),
        basis("occurrenceSource"),
        basis("detectionSource"),
        (long) number("stoppages"),
        number("downtimeHours"),
        number("observedDays"),
        (long) number("fleetStoppages"),
        (long) number("fleetWarned"),
        new Health(
            read(
                "alert",
                Health.Alert.NONE,
                text -> Health.Alert.valueOf(text.toUpperCase(Locale.ROOT))),
            known,
            signal.isEmpty() ? null : signal,
            read("residual", Double.NaN, EvidenceFields::finite),
            fields.apply("alertSince").isEmpty()
                ? null
                : read("alertSince", Instant.EPOCH, Instant::parse)));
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
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new InputException(
          "",
          name + " is " + Text.quote(text) + ", which is not what scada score writes.",
          "Correct it, or remove the column occurrenceSource to grade without evidence.");
    }
  }
}
