package org.galeward.input.config;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.galeward.fmea.Scores;
import org.galeward.scada.events.EventMethod;

/** Reads the constants of the event method. */
final class MethodSection {
  private static final double LARGEST = 1e9;
  private static final List<String> KEYS =
      List.of(
          "merge_minutes",
          "warning_min_minutes",
          "warning_max_days",
          "prior_stoppages",
          "min_observed_days",
          "min_turbine_days",
          "occurrence_days",
          "severity_hours",
          "default_severity",
          "default_occurrence",
          "default_detection",
          "limit_occurrence",
          "drift_occurrence",
          "recent_days",
          "uncovered_minutes",
          "clear_days");

  private final YamlFields fields;

  private MethodSection(YamlNode node) {
    fields = node.fields(KEYS);
  }

  static Optional<EventMethod> read(YamlNode node) {
    return node.build(new MethodSection(node)::method);
  }

  static Optional<Double> score(YamlNode node) {
    return node.number(value -> value >= 1 && value <= 10, "a number from 1 to 10");
  }

  static Optional<Double> positive(YamlNode node) {
    return node.number(value -> value > 0 && value <= LARGEST, "above 0 and at most a billion");
  }

  private static Optional<Double> zeroOrMore(YamlNode node) {
    return node.number(value -> value >= 0 && value <= LARGEST, "from 0 to a billion");
  }

  private static Optional<Double> recentDays(YamlNode node) {
    return node.number(value -> value > 0 && value <= 366, "above 0 and at most 366");
  }

  private EventMethod method() {
    EventMethod usual = EventMethod.STANDARD;
    return new EventMethod(
        get("merge_minutes", MethodSection::zeroOrMore, usual.mergeMinutes()),
        get("warning_min_minutes", MethodSection::positive, usual.warningMinMinutes()),
        get("warning_max_days", MethodSection::positive, usual.warningMaxDays()),
        get("prior_stoppages", MethodSection::positive, usual.priorStoppages()),
        get("min_observed_days", MethodSection::positive, usual.minObservedDays()),
        get("min_turbine_days", MethodSection::zeroOrMore, usual.minTurbineDays()),
        steps("occurrence_days", usual.occurrenceDays()),
        steps("severity_hours", usual.severityHours()),
        new Scores(
            get("default_severity", MethodSection::score, usual.defaults().severity()),
            get("default_occurrence", MethodSection::score, usual.defaults().occurrence()),
            get("default_detection", MethodSection::score, usual.defaults().detection())),
        get("limit_occurrence", MethodSection::score, usual.limitOccurrence()),
        get("drift_occurrence", MethodSection::score, usual.driftOccurrence()),
        get("recent_days", MethodSection::recentDays, usual.recentDays()),
        get("uncovered_minutes", MethodSection::positive, usual.uncoveredMinutes()),
        get("clear_days", MethodSection::zeroOrMore, usual.clearDays()));
  }

  private double get(String key, Function<YamlNode, Optional<Double>> reader, double usual) {
    return fields.read(key, reader).orElse(usual);
  }

  private List<Double> steps(String key, List<Double> usual) {
    return fields
        .get(key)
        .map(node -> node.items().stream().flatMap(item -> positive(item).stream()).toList())
        .orElse(usual);
  }
}
