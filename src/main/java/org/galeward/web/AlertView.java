package org.galeward.web;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Health;
import org.galeward.fmea.Text;
import org.galeward.scada.signals.AlertEpisode;
import org.galeward.scada.signals.WatchedSignal;
import org.galeward.service.Service;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * An alert as the pages list it.
 *
 * @param mode its mode's title
 * @param unit of its signal; may be empty
 */
public record AlertView(
    TurbineId turbine, AlertEpisode alert, String mode, String unit, AsOf asOf) {
  public static final int MAX = 1_000;

  /** The days after an alert's end that its chart still shows. */
  private static final int AFTER_DAYS = 14;

  /** Returns the latest alerts of a turbine, or of all, with those in force first. */
  static List<AlertView> of(Service service, @Nullable String turbine, AsOf asOf) {
    ModeTitles titles = new ModeTitles(service);
    Map<String, Map<String, String>> units = new HashMap<>();
    return service.turbines().alerts(turbine, MAX).stream()
        .filter(entry -> !entry.alert().start().isAfter(asOf.end()))
        .map(
            entry ->
                new AlertView(
                    entry.turbineId(),
                    entry.alert(),
                    titles.of(entry.turbineId().farm(), entry.alert().mode()),
                    units
                        .computeIfAbsent(entry.turbineId().farm(), farm -> units(service.on(farm)))
                        .getOrDefault(entry.alert().signal(), "°C"),
                    asOf))
        .sorted(comparing(alert -> !alert.inForce()))
        .toList();
  }

  private static Map<String, String> units(Service farm) {
    return farm.feed().catalogue().signals().watches().stream()
        .collect(toMap(WatchedSignal::signal, WatchedSignal::unit, (first, second) -> first));
  }

  public boolean inForce() {
    Instant end = alert.end();
    return end == null || end.isAfter(asOf.end());
  }

  /** Returns what it found. Seen from a past day, one that was in force has no known peak yet. */
  public String finding() {
    String level = alert.kind() == Health.Alert.LIMIT ? "over its limit" : "above normal";
    return asOf.isPast() && inForce()
        ? level
        : ("up to " + Text.fixed(alert.peak(), 1) + " " + unit).strip() + " " + level;
  }

  /** Returns the address of its chart. */
  public String link() {
    Instant end = alert.end();
    return Links.about(
            "/turbine",
            "name",
            turbine,
            "asOf",
            asOf.day(),
            "mode",
            alert.mode(),
            "signal",
            alert.signal(),
            "since",
            Days.of(alert.start()),
            "to",
            end == null || inForce() ? null : Days.of(end).plusDays(AFTER_DAYS))
        + "#signals";
  }
}
