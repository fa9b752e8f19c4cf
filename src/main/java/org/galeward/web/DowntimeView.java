package org.galeward.web;

import java.util.List;
import java.util.stream.Stream;
import org.galeward.service.Downtime;
import org.galeward.service.Service;
import org.galeward.service.store.StoppageTable;

/**
 * The fault stoppages of each mode, and of each message that no mode matches. Both lists have the
 * most hours first.
 *
 * @param turbines the names that it can be narrowed to
 */
public record DowntimeView(
    ListScope scope, List<Bar> modes, List<Bar> unmatched, List<String> turbines) {
  public static final int MAX_BARS = 200;

  public record Bar(String title, StoppageTable.Total total) {}

  static DowntimeView of(Service service, ListScope scope) {
    Downtime.Ranked ranked = service.downtime().ranking(scope.turbine(), scope.period());
    ModeTitles titles = new ModeTitles(service);
    return new DowntimeView(
        scope,
        ranked.modes().stream()
            .map(mode -> new Bar(titles.of(mode.total().farm(), mode.total().mode()), mode.total()))
            .toList(),
        ranked.unmatched().stream()
            .map(
                total -> new Bar(total.message().isEmpty() ? "No message" : total.message(), total))
            .toList(),
        Pages.turbines(service));
  }

  public List<Bar> all() {
    return Stream.concat(modes.stream(), unmatched.stream()).toList();
  }

  public static double hours(List<Bar> bars) {
    return bars.stream().mapToDouble(bar -> bar.total().hours()).sum();
  }

  public static long stoppages(List<Bar> bars) {
    return bars.stream().mapToLong(bar -> bar.total().stoppages()).sum();
  }

  /** Returns the hours of the longest bar in either list, as the two share a scale. */
  public double mostHours() {
    return all().stream().mapToDouble(bar -> bar.total().hours()).max().orElse(0);
  }
}
