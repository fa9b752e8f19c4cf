package org.galeward.output.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.Collapse;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;

/** How often each mode ended a run of the collapse simulation. */
public record CollapseReport(CompiledRuleBase grading, Collapse collapse) implements Report {
  public static final String CAVEAT =
      "These frequencies follow from the risks, so they describe the ranking and do not confirm it.";

  @Override
  public void print(Page page) {
    page.line(Documents.summary(grading));
    page.heading(
        "Where the summed risk reached "
            + Text.number(collapse.threshold())
            + " of the whole, in "
            + Text.count(collapse.runs(), "run")
            + " with seed "
            + collapse.seed());
    page.table(
        Listing.of(
            List.of("Id", "Failure mode", "Risk", "Grade", "Share of risk", "Frequency"),
            collapse.modes().stream()
                .sorted(Comparator.comparingDouble(Collapse.Mode::frequency).reversed())
                .toList(),
            mode -> row(mode, Decimal::brief)));
    page.gap();
    page.line(CAVEAT);
  }

  @Override
  public Listing listing() {
    return Listing.of(
        List.of("id", "failureMode", "risk", "grade", "share", "frequency"),
        collapse.modes(),
        mode -> row(mode, Decimal::full));
  }

  private static List<Object> row(Collapse.Mode mode, DoubleFunction<Decimal> number) {
    GradedMode graded = mode.graded();
    return List.of(
        mode.label(),
        Objects.requireNonNullElse(graded.mode().name(), ""),
        number.apply(graded.risk()),
        graded.grade(),
        number.apply(mode.share()),
        number.apply(mode.frequency()));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "ruleBase",
        Documents.ruleBase(grading),
        "threshold",
        collapse.threshold(),
        "runs",
        collapse.runs(),
        "seed",
        collapse.seed(),
        "frequencies",
        collapse.frequencies(),
        "note",
        CAVEAT);
  }
}
