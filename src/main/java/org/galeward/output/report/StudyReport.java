package org.galeward.output.report;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Text;
import org.galeward.json.AssessmentJson;
import org.galeward.json.AssessmentsJson;
import org.galeward.method.ranking.ActionPriority;
import org.galeward.output.document.Audience;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a named study.
 *
 * @param reading how its worksheet was read; empty if there is nothing to say
 * @param revised for each assessment, the mode as it should be after its actions, or null
 */
public record StudyReport(
    String study,
    String file,
    String reading,
    Instant savedAt,
    CompiledRuleBase ruleBase,
    List<Assessment> assessments,
    List<@Nullable GradedMode> revised)
    implements Report {
  private List<Integer> positions() {
    return IntStream.range(0, assessments.size()).boxed().toList();
  }

  private Listing table(Audience audience, List<Integer> positions) {
    Function<Integer, FailureMode> mode = i -> assessments.get(i).mode();
    Function<Integer, Optional<GradedMode>> later = i -> Optional.ofNullable(revised.get(i));
    Function<Double, Decimal> shown = audience == Audience.PEOPLE ? Decimal::brief : Decimal::full;
    Columns<Integer> columns =
        Columns.of(audience, positions)
            .add("Rank", "rank", i -> assessments.get(i).rank())
            .add(
                "Id",
                "id",
                i -> audience == Audience.PEOPLE ? mode.apply(i).label() : mode.apply(i).id());
    if (audience == Audience.PROGRAMS) {
      columns
          .add("turbine", i -> mode.apply(i).turbine())
          .add("assembly", i -> mode.apply(i).assembly());
    }
    columns.add("Failure mode", "failure_mode", i -> mode.apply(i).name());
    if (audience == Audience.PROGRAMS) {
      Factor.ALL.forEach(
          factor -> columns.add(factor.key(), i -> mode.apply(i).scores().get(factor)));
      columns
          .add("rpn", i -> mode.apply(i).scores().rpn())
          .add("priority", i -> ActionPriority.of(mode.apply(i).scores()).name())
          .add("strategy", i -> assessments.get(i).strategy())
          .add("actions", i -> String.join(" ", assessments.get(i).actions()));
      Factor.ALL.forEach(
          factor ->
              columns.add(
                  "revised_" + factor.key(),
                  i ->
                      later
                          .apply(i)
                          .map(graded -> graded.mode().scores().get(factor))
                          .orElse(null)));
    }
    return columns
        .add("Risk", "risk", i -> shown.apply(assessments.get(i).risk()))
        .add("Grade", "grade", i -> assessments.get(i).grade())
        .add(
            "Revised risk",
            "revised_risk",
            i -> later.apply(i).map(GradedMode::risk).map(shown).orElse(null))
        .add(
            "Revised grade",
            "revised_grade",
            i -> later.apply(i).map(GradedMode::grade).orElse(null))
        .listing();
  }

  @Override
  public void print(Page page) {
    page.table(table(Audience.PEOPLE, positions()));
  }

  @Override
  public Listing listing() {
    return table(Audience.PROGRAMS, positions());
  }

  @Override
  public AssessmentsJson document() {
    return AssessmentsJson.of(
        RuleBaseSummary.json(ruleBase),
        LazyLists.map(
            positions(), i -> AssessmentJson.of(assessments.get(i), revised.get(i), null)));
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Risk assessment", "Failure modes");
    ModeSections.title(outline, study, file, ruleBase);
    outline.heads("Date", Text.date(savedAt));
    if (!reading.isEmpty()) {
      outline.fact("How the worksheet was read: " + reading + ".");
    }
    outline.rank(assessments);
    ModeSections.actions(outline);
    List<Integer> changed = positions().stream().filter(i -> revised.get(i) != null).toList();
    if (!changed.isEmpty()) {
      outline.heading("After the actions");
      outline.table(table(Audience.PEOPLE, changed));
    }
    ModeSections.key(outline, ruleBase);
    return outline;
  }
}
