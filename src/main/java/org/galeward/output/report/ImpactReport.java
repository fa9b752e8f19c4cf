package org.galeward.output.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.json.ImpactJson;
import org.galeward.json.RuleBaseJson;
import org.galeward.method.rulebase.RuleChange;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;

/** The rules and failure modes whose grade changes between two rule bases. */
public record ImpactReport(RuleBaseImpact impact) implements Report {
  @Override
  public void print(Page page) {
    page.line("Before: " + Documents.summary(impact.before()));
    page.line("After:  " + Documents.summary(impact.after()));
    page.heading("Rules that change: " + impact.rules().size() + " of 125");
    if (!impact.rules().isEmpty()) {
      page.table(
          new Listing(List.of("S level", "O level", "D level", "Before", "After"), rules().rows()));
    }
    if (impact.modesTried() > 0) {
      page.heading(
          "Failure modes that change grade: "
              + impact.modes().size()
              + " of "
              + impact.modesTried());
    }
    if (!impact.modes().isEmpty()) {
      page.table(
          new Listing(
              List.of("Id", "Failure mode", "Risk before", "Risk after", "Before", "After"),
              modes().rows()));
    }
  }

  private Listing rules() {
    return rules(impact.rules());
  }

  static Listing rules(List<RuleChange> changes) {
    return Listing.of(
        List.of("severity", "occurrence", "detection", "before", "after"),
        changes,
        c ->
            List.of(
                c.before().severity(),
                c.before().occurrence(),
                c.before().detection(),
                c.before().grade(),
                c.after().grade()));
  }

  private Listing modes() {
    return Listing.of(
        List.of("id", "failureMode", "riskBefore", "riskAfter", "before", "after"),
        impact.modes(),
        c ->
            List.of(
                c.before().mode().label(),
                Objects.requireNonNullElse(c.before().mode().name(), ""),
                c.before().risk(),
                c.after().risk(),
                c.before().grade(),
                c.after().grade()));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "before",
        Documents.ruleBase(impact.before()),
        "after",
        Documents.ruleBase(impact.after()),
        "rules",
        rules().records(),
        "modes",
        modes().records());
  }

  public ImpactJson document() {
    return new ImpactJson(
        RuleBaseJson.of(impact.before().id(), impact.before().rules()),
        RuleBaseJson.of(impact.after().id(), impact.after().rules()),
        LazyLists.map(
            impact.rules(),
            c ->
                new ImpactJson.ChangedRule(
                    c.before().severity(),
                    c.before().occurrence(),
                    c.before().detection(),
                    c.before().grade().name(),
                    c.after().grade().name())),
        LazyLists.map(
            impact.modes(),
            c ->
                new ImpactJson.ChangedMode(
                    c.before().mode().label(),
                    Objects.requireNonNullElse(c.before().mode().name(), ""),
                    c.before().risk(),
                    c.after().risk(),
                    c.before().grade().name(),
                    c.after().grade().name())));
  }

  @Override
  public Listing listing() {
    return impact.modesTried() > 0 ? modes() : rules();
  }
}
