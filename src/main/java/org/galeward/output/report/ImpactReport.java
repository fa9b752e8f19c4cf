package org.galeward.output.report;

import java.util.Objects;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.fmea.GradedMode;
import org.galeward.json.ImpactJson;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;

/** The rules and failure modes whose grade changes between two rule bases. */
public record ImpactReport(RuleBaseImpact impact) implements Report {
  @Override
  public void print(Page page) {
    page.line("Before: " + RuleBaseSummary.line(impact.before()));
    page.line("After:  " + RuleBaseSummary.line(impact.after()));
    page.heading("Rules that change: " + impact.rules().size() + " of 125");
    if (!impact.rules().isEmpty()) {
      page.table(rules(Audience.PEOPLE));
    }
    if (impact.modesTried() > 0) {
      page.heading(
          "Failure modes that change grade: "
              + impact.modes().size()
              + " of "
              + impact.modesTried());
    }
    if (!impact.modes().isEmpty()) {
      page.table(modes(Audience.PEOPLE));
    }
  }

  private Listing rules(Audience audience) {
    return Columns.of(audience, impact.rules())
        .add("S level", "severity", rule -> rule.before().severity())
        .add("O level", "occurrence", rule -> rule.before().occurrence())
        .add("D level", "detection", rule -> rule.before().detection())
        .add("Before", "before", rule -> rule.before().grade())
        .add("After", "after", rule -> rule.after().grade())
        .listing();
  }

  private Listing modes(Audience audience) {
    return Columns.of(audience, impact.modes())
        .add("Id", "id", mode -> mode.before().mode().label())
        .add("Failure mode", "failureMode", mode -> mode.before().mode().name())
        .add("Risk before", "riskBefore", mode -> mode.before().risk())
        .add("Risk after", "riskAfter", mode -> mode.after().risk())
        .add("Before", "before", mode -> mode.before().grade())
        .add("After", "after", mode -> mode.after().grade())
        .listing();
  }

  @Override
  public Listing listing() {
    return impact.modesTried() > 0 ? modes(Audience.PROGRAMS) : rules(Audience.PROGRAMS);
  }

  @Override
  public ImpactJson document() {
    return new ImpactJson(
        RuleBaseSummary.json(impact.before()),
        RuleBaseSummary.json(impact.after()),
        LazyLists.map(impact.rules(), ImpactJson.ChangedRule::of),
        LazyLists.map(impact.modes(), mode -> json(mode.before(), mode.after())),
        impact.strategies().isEmpty()
            ? null
            : LazyLists.map(
                impact.strategies(),
                mode ->
                    new ImpactJson.ChangedStrategy(
                        mode.mode().label(), mode.before(), mode.after())));
  }

  private static ImpactJson.ChangedMode json(GradedMode before, GradedMode after) {
    return new ImpactJson.ChangedMode(
        before.mode().label(),
        Objects.requireNonNullElse(before.mode().name(), ""),
        before.risk(),
        after.risk(),
        before.grade().name(),
        after.grade().name());
  }
}
