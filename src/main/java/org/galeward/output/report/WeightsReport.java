package org.galeward.output.report;

import java.util.List;
import java.util.Map;
import org.galeward.fmea.Text;
import org.galeward.json.report.WeightsJson;
import org.galeward.method.rulebase.ExpertOpinion;
import org.galeward.method.weights.Priorities;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/**
 * Weights, with the consistency of the judgements behind them.
 *
 * @param weights each criterion's weight
 * @param priorities the result of the AHP; null where the weights were given directly
 * @param panel each expert's own consistency; empty for a single set of judgements
 */
public record WeightsReport(
    Map<String, Double> weights, @Nullable Priorities priorities, List<ExpertOpinion> panel)
    implements Report {
  @Override
  public void print(Page page) {
    page.table(table(Audience.PEOPLE));
    page.gap();
    page.line(
        priorities == null
            ? "The weights were given directly, so there are no judgements to test."
            : "lambda max "
                + Text.fixed(priorities.lambdaMax(), 4)
                + ", CI "
                + Text.fixed(priorities.ci(), 4)
                + ", CR "
                + Text.fixed(priorities.cr(), 4)
                + (priorities.consistent()
                    ? ": consistent, as CR is below 0.1"
                    : ": inconsistent, as CR is 0.1 or more"));
    if (!panel.isEmpty()) {
      page.gap();
      page.table(
          Columns.of(panel)
              .add("Expert", ExpertOpinion::name)
              .add("Weight", ExpertOpinion::weight)
              .add("CR", ExpertOpinion::cr)
              .add("Distance from the group", ExpertOpinion::distance)
              .listing());
    }
  }

  @Override
  public Listing listing() {
    return table(Audience.PROGRAMS);
  }

  private Listing table(Audience audience) {
    return Columns.of(audience, List.copyOf(weights.entrySet()))
        .add("Criterion", "criterion", Map.Entry::getKey)
        .add(
            "Weight",
            "weight",
            w -> audience == Audience.PEOPLE ? new Decimal(w.getValue(), 5) : w.getValue())
        .listing();
  }

  @Override
  public WeightsJson document() {
    List<WeightsJson.Expert> experts =
        panel.isEmpty()
            ? null
            : LazyLists.map(
                panel, e -> new WeightsJson.Expert(e.name(), e.weight(), e.cr(), e.distance()));
    // Weights that were given directly stand for a perfectly consistent matrix.
    return priorities == null
        ? new WeightsJson(weights, weights.size(), 0, 0, experts)
        : new WeightsJson(
            weights, priorities.lambdaMax(), priorities.ci(), priorities.cr(), experts);
  }
}
