package org.galeward.output.report;

import java.util.Comparator;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Text;
import org.galeward.json.report.CollapseJson;
import org.galeward.method.analysis.Collapse;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;

/** How often each mode ended a run of the collapse simulation. */
public record CollapseReport(CompiledRuleBase ruleBase, Collapse collapse) implements Report {
  public static final String CAVEAT =
      "These frequencies follow from the risks, so they describe the ranking and do not confirm it.";

  @Override
  public void print(Page page) {
    page.line(RuleBaseSummary.line(ruleBase));
    page.heading(
        "Where the summed risk reached "
            + Text.number(collapse.threshold())
            + " of the whole, in "
            + Text.count(collapse.runs(), "run")
            + " with seed "
            + collapse.seed());
    Comparator<Collapse.Mode> rarestFirst = Comparator.comparingDouble(Collapse.Mode::frequency);
    page.table(
        table(Audience.PEOPLE, collapse.modes().stream().sorted(rarestFirst.reversed()).toList()));
    page.gap();
    page.line(CAVEAT);
  }

  @Override
  public Listing listing() {
    return table(Audience.PROGRAMS, collapse.modes());
  }

  private static Listing table(Audience audience, List<Collapse.Mode> modes) {
    return Columns.of(audience, modes)
        .add("Id", "id", Collapse.Mode::label)
        .add("Failure mode", "failureMode", mode -> mode.graded().mode().name())
        .add("Risk", "risk", mode -> audience.number(mode.graded().risk()))
        .add("Grade", "grade", mode -> mode.graded().grade())
        .add("Share of risk", "share", mode -> audience.number(mode.share()))
        .add("Frequency", "frequency", mode -> audience.number(mode.frequency()))
        .listing();
  }

  @Override
  public CollapseJson document() {
    return new CollapseJson(
        RuleBaseSummary.json(ruleBase),
        collapse.threshold(),
        collapse.runs(),
        collapse.seed(),
        collapse.frequencies(),
        CAVEAT);
  }
}
