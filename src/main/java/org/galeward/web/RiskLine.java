package org.galeward.web;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.service.Lookback;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Turbines;

/**
 * A mode's risk over time, as risks.js draws it.
 *
 * @param points each the milliseconds since 1970, and the risk from then on
 */
public record RiskLine(String name, List<List<Number>> points) {
  private static final int MAX_LINES = 6;

  /**
   * Returns the riskiest modes' lines: from the stored data where there is some, or else as they
   * were recorded.
   */
  static List<RiskLine> of(Service service, Turbines.Current turbine, AsOf asOf) {
    Map<String, String> tones = ModeView.tones(service);
    Map<String, List<Lookback.RiskPoint>> replayed = service.lookback().risks(turbine.name());
    List<ChangeView> recorded =
        ChangeView.of(
            service.turbines().history(turbine.name(), new Paging(null, Paging.MAX)).items(),
            tones);
    Map<ModeView, NavigableMap<Instant, Double>> risks = new LinkedHashMap<>();
    for (ModeView mode : ModeView.of(turbine, tones).stream().limit(MAX_LINES).toList()) {
      String id = mode.mode().id();
      NavigableMap<Instant, Double> line = new TreeMap<>();
      if (mode.mode().evidence() != null && replayed.containsKey(id)) {
        replayed.get(id).forEach(point -> line.put(point.time(), point.risk()));
      } else {
        recorded.stream()
            .filter(change -> change.mode().mode().id().equals(id))
            .forEach(change -> line.putIfAbsent(change.time(), change.mode().assessment().risk()));
      }
      risks.put(mode, line.headMap(asOf.end(), true));
    }
    Instant end =
        risks.values().stream()
            .flatMap(line -> line.keySet().stream())
            .reduce(
                requireNonNullElse(
                    Days.dataEnd(turbine.dataAt(), service.turbines().present()), Instant.EPOCH),
                (a, b) -> a.isAfter(b) ? a : b);
    return risks.entrySet().stream()
        .filter(line -> !line.getValue().isEmpty())
        .map(line -> of(line.getKey(), line.getValue(), end))
        .toList();
  }

  private static RiskLine of(ModeView mode, NavigableMap<Instant, Double> risks, Instant end) {
    return new RiskLine(
        mode.title(),
        Stream.concat(
                risks.entrySet().stream(), Stream.of(Map.entry(end, risks.lastEntry().getValue())))
            .map(
                point ->
                    List.<Number>of(
                        point.getKey().toEpochMilli(), Math.rint(point.getValue() * 1e3) / 1e3))
            .toList());
  }
}
