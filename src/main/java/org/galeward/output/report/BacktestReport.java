package org.galeward.output.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.Text;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;
import org.galeward.scada.signals.Backtest;

/** How well the alerts foretold known failures. */
public record BacktestReport(Backtest test) implements Report {
  @Override
  public void print(Page page) {
    page.line(
        "Warned of "
            + test.warned()
            + " of "
            + Text.count(test.failures(), "failure")
            + ", with "
            + Text.count(test.falseAlerts(), "false alert")
            + " in "
            + Text.rounded(test.turbineYears(), 2)
            + " turbine-years: "
            + Text.rounded(test.falsePerTurbineYear(), 2)
            + " a turbine-year.");
    page.heading("Failures");
    page.table(listing());
    page.heading("Alerts");
    page.table(alerts());
  }

  @Override
  public Listing listing() {
    return Listing.of(
        List.of("turbine", "id", "time", "warned", "leadDays"),
        test.outcomes(),
        outcome ->
            List.of(
                outcome.failure().turbine(),
                outcome.failure().mode(),
                outcome.failure().time().toString(),
                outcome.warned(),
                outcome.warned() ? new Decimal(outcome.leadDays(), 1) : ""));
  }

  private Listing alerts() {
    return Listing.of(
        List.of("turbine", "id", "start", "end", "peak", "verdict", "signals"),
        test.alerts(),
        alert ->
            List.of(
                alert.turbine(),
                alert.mode(),
                alert.start().toString(),
                Objects.toString(alert.end(), ""),
                new Decimal(alert.peak(), 1),
                alert.verdict(),
                String.join(" ", alert.signals())));
  }

  @Override
  public List<Map<String, Object>> records() {
    return withoutBlanks(listing());
  }

  private static List<Map<String, Object>> withoutBlanks(Listing listing) {
    return LazyLists.map(
        listing.records(),
        record -> {
          record.values().removeIf(""::equals);
          return record;
        });
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "failures", test.failures(),
        "warned", test.warned(),
        "falseAlerts", test.falseAlerts(),
        "turbineYears", test.turbineYears(),
        "falseAlertsPerTurbineYear", test.falsePerTurbineYear(),
        "outcomes", records(),
        "alerts", withoutBlanks(alerts()));
  }
}
