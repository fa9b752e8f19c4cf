package org.galeward.output.report;

import java.util.List;
import java.util.Map;
import org.galeward.fmea.Text;
import org.galeward.method.rulebase.ExpertOpinion;
import org.galeward.method.weights.Priorities;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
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
    page.table(
        Listing.of(
            List.of("Criterion", "Weight"),
            List.copyOf(weights.entrySet()),
            weight -> List.of(weight.getKey(), new Decimal(weight.getValue(), 5))));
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
      page.table(experts(List.of("Expert", "Weight", "CR", "Distance from the group")));
    }
  }

  private Listing experts(List<String> headings) {
    return Listing.of(headings, panel, e -> List.of(e.name(), e.weight(), e.cr(), e.distance()));
  }

  @Override
  public Map<String, Object> json() {
    // Weights that were given directly stand for a perfectly consistent matrix.
    return Json.object(
        "weights",
        weights,
        "lambdaMax",
        priorities == null ? (double) weights.size() : priorities.lambdaMax(),
        "ci",
        priorities == null ? 0 : priorities.ci(),
        "cr",
        priorities == null ? 0 : priorities.cr(),
        "experts",
        panel.isEmpty() ? null : experts(List.of("name", "weight", "cr", "distance")).records());
  }

  @Override
  public Listing listing() {
    return Listing.of(
        List.of("criterion", "weight"),
        List.copyOf(weights.entrySet()),
        weight -> List.of(weight.getKey(), weight.getValue()));
  }
}
