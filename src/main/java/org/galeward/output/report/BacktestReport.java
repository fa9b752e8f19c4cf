package org.galeward.output.report;

import java.util.List;
import org.galeward.fmea.Text;
import org.galeward.json.report.BacktestJson;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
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
    return Columns.of(test.outcomes())
        .add("turbine", outcome -> outcome.failure().turbine())
        .add("id", outcome -> outcome.failure().mode())
        .add("time", outcome -> outcome.failure().time())
        .add("warned", Backtest.Outcome::warned)
        .add("leadDays", outcome -> outcome.warned() ? new Decimal(outcome.leadDays(), 1) : null)
        .listing();
  }

  private Listing alerts() {
    return Columns.of(test.alerts())
        .add("turbine", Backtest.Alert::turbine)
        .add("id", Backtest.Alert::mode)
        .add("start", Backtest.Alert::start)
        .add("end", Backtest.Alert::end)
        .add("peak", alert -> new Decimal(alert.peak(), 1))
        .add("verdict", Backtest.Alert::verdict)
        .add("signals", alert -> String.join(" ", alert.signals()))
        .listing();
  }

  @Override
  public BacktestJson document() {
    return new BacktestJson(
        test.failures(),
        test.warned(),
        test.falseAlerts(),
        test.turbineYears(),
        test.falsePerTurbineYear(),
        records(),
        LazyLists.map(test.alerts(), BacktestReport::json));
  }

  @Override
  public List<BacktestJson.Outcome> records() {
    return LazyLists.map(test.outcomes(), BacktestReport::json);
  }

  private static BacktestJson.Outcome json(Backtest.Outcome outcome) {
    Backtest.Failure failure = outcome.failure();
    Double leadDays = outcome.warned() ? outcome.leadDays() : null;
    return new BacktestJson.Outcome(
        failure.turbine(), failure.mode(), failure.time(), outcome.warned(), leadDays);
  }

  private static BacktestJson.Alert json(Backtest.Alert alert) {
    return new BacktestJson.Alert(
        alert.turbine(),
        alert.mode(),
        alert.start(),
        alert.end(),
        alert.peak(),
        alert.verdict(),
        String.join(" ", alert.signals()));
  }
}
