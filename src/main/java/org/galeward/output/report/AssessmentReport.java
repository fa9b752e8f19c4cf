package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.WorkList;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Problem;
import org.galeward.fmea.SettingWords;
import org.galeward.fmea.Text;
import org.galeward.json.AssessmentJson;
import org.galeward.json.AssessmentsJson;
import org.galeward.json.JobsJson;
import org.galeward.json.ProblemJson;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.document.Spreadsheet;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/**
 * The result of assessing a sheet.
 *
 * @param study its title in a report; null to take the file's name
 */
public record AssessmentReport(
    AssessedSheet sheet, SettingWords door, Consumer<Problem> warnings, @Nullable String study)
    implements Report {
  public AssessmentReport(AssessedSheet sheet, SettingWords door) {
    this(sheet, door, warning -> {}, null);
  }

  public AssessmentReport(AssessedSheet sheet) {
    this(sheet, SettingWords.PLAIN);
  }

  /** Past this many modes, actions are listed mode by mode, with no memory of the others. */
  private static final int MAX_GROUPED = 2_000;

  private record Item(Assessment now, @Nullable GradedMode revised) {}

  private List<Item> items() {
    List<Assessment> all = sheet.assessments();
    return LazyLists.of(
        all.size(), i -> new Item(all.get(i), sheet.hasRevised() ? sheet.revised(i) : null));
  }

  private Listing table(List<Item> items) {
    Columns<Item> columns =
        Columns.of(items)
            .addIf(sheet.isRanked(), "Rank", i -> i.now().rank())
            .addIfUsed("Turbine", i -> i.now().mode().turbine())
            .add("Id", i -> i.now().id())
            .addIfUsed("Assembly", i -> i.now().mode().assembly())
            .addIfUsed("Failure mode", i -> i.now().mode().name())
            .add("S", i -> i.now().mode().scores().severity())
            .add("O", i -> i.now().mode().scores().occurrence())
            .add("D", i -> i.now().mode().scores().detection())
            .add("Risk", i -> Decimal.brief(i.now().risk()))
            .add("Grade", i -> i.now().grade());
    if (sheet.hasRevised()) {
      columns
          .addIfUsed(
              "Revised risk", i -> i.revised() == null ? null : Decimal.brief(i.revised().risk()))
          .addIfUsed("Revised grade", i -> i.revised() == null ? null : i.revised().grade());
    }
    return columns.add("Strategy", i -> i.now().strategy()).listing();
  }

  @Override
  public void print(Page page) {
    List<Item> all = items();
    jobs()
        .ifPresent(
            jobs -> {
              jobs.printVisits(page);
              page.gap();
            });
    int evidenced = withEvidence();
    if (evidenced > 0) {
      page.table(table(all.subList(0, evidenced)));
    }
    if (evidenced < all.size()) {
      printWithoutEvidence(page);
    }
    Map<Grade, Integer> counts = new TreeMap<>(Comparator.comparingInt(Grade::level).reversed());
    Map<String, StringJoiner> actions = new LinkedHashMap<>();
    if (sheet.assessments().stream().anyMatch(a -> !a.actions().isEmpty())) {
      page.heading("Actions");
    }
    for (Assessment assessment : sheet.assessments()) {
      if (!assessment.mode().noEvidence()) {
        counts.merge(assessment.grade(), 1, Integer::sum);
      }
      gather(assessment, actions);
      if (all.size() > MAX_GROUPED) {
        printActions(actions, page);
      }
    }

    printActions(actions, page);
    WorkLists.print(workLists(), page);
    printDisputes(page);
    page.gap();
    page.line(
        Text.count(all.size(), "failure mode")
            + ": "
            + Stream.concat(
                    counts.entrySet().stream().map(e -> e.getValue() + " " + e.getKey()),
                    Stream.of(sheet.noEvidenceCount())
                        .filter(count -> count > 0)
                        .map(count -> count + " with no evidence"))
                .collect(joining(", "))
            + (sheet.skippedCount() == 0
                ? ""
                : "; " + Text.count(sheet.skippedCount(), "row") + " skipped"));
    page.line(RuleBaseSummary.line(sheet.ruleBase()));
  }

  private Optional<JobsReport> jobs() {
    return sheet.plan().map(plan -> new JobsReport(plan, sheet.ruleBase()));
  }

  /** Returns how many of the assessments come before those that are shown apart. */
  private int withEvidence() {
    return sheet.assessments().size() - (sheet.isRanked() ? sheet.noEvidenceCount() : 0);
  }

  private void printWithoutEvidence(Page page) {
    Map<String, StringJoiner> byTurbine = new TreeMap<>();
    List<Assessment> all = sheet.assessments();
    for (Assessment assessment : all.subList(withEvidence(), all.size())) {
      byTurbine
          .computeIfAbsent(
              Objects.requireNonNullElse(assessment.mode().turbine(), ""),
              turbine -> new StringJoiner(", "))
          .add(assessment.id());
    }
    page.heading("Modes with no evidence");
    page.line("All three of their scores are defaults, so their grades say nothing.");
    page.table(pairs("Turbine", "Modes", byTurbine));
  }

  private static Listing pairs(String key, String value, Map<String, StringJoiner> lists) {
    return Columns.of(List.copyOf(lists.entrySet()))
        .add(key, Map.Entry::getKey)
        .add(value, list -> list.getValue().toString())
        .listing();
  }

  private static void gather(Assessment assessment, Map<String, StringJoiner> actions) {
    for (String action : assessment.actions()) {
      actions.computeIfAbsent(action, key -> new StringJoiner(", ")).add(assessment.mode().label());
    }
  }

  /** Returns a list for each turbine, if there are several. */
  private List<WorkList> workLists() {
    List<WorkList> lists = sheet.isRanked() ? WorkList.of(sheet.assessments()) : List.of();
    return lists.size() > 1 ? lists : List.of();
  }

  private void printDisputes(Page page) {
    if (!sheet.disputed().isEmpty()) {
      page.heading("Where the experts disagree most");
      page.table(
          Columns.of(sheet.disputed())
              .add("Id", panel -> panel.mode().label())
              .add("Failure mode", panel -> panel.mode().name())
              .add("Spread", panel -> Decimal.brief(panel.spread()))
              .add("Most on", panel -> panel.mostDisputed().key())
              .add("Lowest", panel -> risingOpinions(panel).get(0))
              .add("Highest", panel -> risingOpinions(panel).get(panel.opinions().size() - 1))
              .listing());
    }
  }

  private static void printActions(Map<String, StringJoiner> actions, Page page) {
    actions.forEach((action, labels) -> page.line(labels + ": " + action));
    actions.clear();
  }

  private static List<String> risingOpinions(PanelScores panel) {
    Factor factor = panel.mostDisputed();
    return panel.opinions().stream()
        .sorted(Comparator.comparingDouble(opinion -> opinion.scores().get(factor)))
        .map(o -> Text.rounded(o.scores().get(factor), 3) + " (" + o.expert() + ")")
        .toList();
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Risk assessment", "Failure modes");
    outline.rank(sheet.assessments().subList(0, withEvidence()));
    jobs().ifPresent(jobs -> jobs.lead(outline));
    if (withEvidence() < sheet.assessments().size()) {
      printWithoutEvidence(outline);
    }
    String file = sheet.fileName().replaceFirst("^.*[/\\\\]", "");
    ModeSections.title(
        outline,
        study == null ? file.replaceFirst("\\.\\w+$", "") : study,
        file + (sheet.sheetNames().isEmpty() ? "" : ": " + String.join(", ", sheet.sheetNames())),
        sheet.ruleBase());
    if (sheet.skippedCount() > 0) {
      outline.fact(
          Text.count(sheet.skippedCount(), "row")
              + " skipped and not graded. See the end of the report.");
    }
    ModeSections.actions(outline);
    if (sheet.hasRevised()) {
      outline.heading("After the actions");
      outline.table(table(items().stream().filter(item -> item.revised() != null).toList()));
    }
    List<WorkList> lists = workLists();
    if (!lists.isEmpty()) {
      outline.heading("Work lists");
      outline.table(WorkLists.listing(lists));
    }
    printDisputes(outline);
    if (sheet.skippedCount() > 0) {
      outline.heading("Skipped rows");
      outline.line(
          Text.count(sheet.skippedCount(), "row")
              + " skipped, with "
              + Text.count(sheet.skipped().size(), "problem")
              + " listed.");
      outline.table(
          Listing.of(
              List.of("Place", "Cause", "Fix"),
              ProblemJson.of(sheet.skipped(), door),
              p -> List.of(p.place(), p.cause(), p.fix())));
    }
    ModeSections.key(outline, sheet.ruleBase());
    return outline;
  }

  @Override
  public AssessmentsJson document() {
    boolean skipped = sheet.skippedCount() > 0;
    JobsJson jobs = jobs().map(JobsReport::document).orElse(null);
    return new AssessmentsJson(
        RuleBaseSummary.json(sheet.ruleBase()),
        records(),
        skipped ? sheet.skippedCount() : null,
        skipped ? ProblemJson.of(sheet.skipped(), door) : null,
        sheet.disputed().isEmpty()
            ? null
            : LazyLists.map(sheet.disputed(), AssessmentsJson.Dispute::of),
        jobs == null ? null : jobs.at(),
        jobs == null ? null : jobs.jobs(),
        jobs == null ? null : jobs.visits(),
        null,
        null);
  }

  @Override
  public List<AssessmentJson> records() {
    return LazyLists.map(items(), item -> AssessmentJson.of(item.now(), item.revised(), null));
  }

  @Override
  public Listing listing() {
    return new GradedSheet(sheet).listing();
  }

  @Override
  public Spreadsheet spreadsheet() {
    return new GradedSheet(sheet).spreadsheet(warnings);
  }
}
