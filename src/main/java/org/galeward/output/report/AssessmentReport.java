package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.WorkList;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.SettingWords;
import org.galeward.fmea.Text;
import org.galeward.input.table.WorkbookOrigin;
import org.galeward.json.AssessmentJson;
import org.galeward.json.AssessmentsJson;
import org.galeward.json.JobsJson;
import org.galeward.json.ProblemJson;
import org.galeward.json.RuleBaseJson;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.output.format.Json;
import org.galeward.output.workbook.GradedWorkbook;
import org.galeward.output.workbook.NewSheet;
import org.galeward.output.workbook.ResultColumns;
import org.galeward.output.workbook.Workbook;
import org.galeward.output.workbook.WorkbookParts;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/** The result of assessing a sheet. */
public record AssessmentReport(AssessedSheet sheet, SettingWords door) implements Report {
  public AssessmentReport(AssessedSheet sheet) {
    this(sheet, SettingWords.PLAIN);
  }

  /** Past this many modes, actions are listed mode by mode, with no memory of the others. */
  private static final int MAX_GROUPED = 2_000;

  private record Item(Assessment now, @Nullable GradedMode revised) {}

  private record Column(String heading, Function<Item, @Nullable Object> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Rank", i -> i.now().rank() == Assessment.UNRANKED ? null : i.now().rank()),
          new Column("Turbine", i -> i.now().mode().turbine()),
          new Column("Id", i -> i.now().id()),
          new Column("Assembly", i -> i.now().mode().assembly()),
          new Column("Failure mode", i -> i.now().mode().name()),
          new Column("S", i -> i.now().mode().scores().severity()),
          new Column("O", i -> i.now().mode().scores().occurrence()),
          new Column("D", i -> i.now().mode().scores().detection()),
          new Column("Risk", i -> Decimal.brief(i.now().risk())),
          new Column("Grade", i -> i.now().grade()),
          new Column(
              "Revised risk", i -> i.revised() == null ? null : Decimal.brief(i.revised().risk())),
          new Column("Revised grade", i -> i.revised() == null ? null : i.revised().grade()),
          new Column("Strategy", i -> i.now().strategy()));

  private List<Item> items() {
    List<Assessment> all = sheet.assessments();
    return LazyLists.of(
        all.size(), i -> new Item(all.get(i), sheet.hasRevised() ? sheet.revised(i) : null));
  }

  private Listing table(List<Item> all) {
    List<Column> shown =
        COLUMNS.stream()
            .filter(column -> sheet.hasRevised() || !column.heading().startsWith("Revised"))
            .filter(column -> all.stream().anyMatch(item -> column.value().apply(item) != null))
            .toList();
    return Listing.of(
        shown.stream().map(Column::heading).toList(),
        all,
        item ->
            shown.stream()
                .<Object>map(column -> Objects.requireNonNullElse(column.value().apply(item), ""))
                .toList());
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
    page.line(Documents.summary(sheet.grading()));
  }

  private Optional<JobsReport> jobs() {
    return sheet.plan().map(plan -> new JobsReport(plan, sheet.grading()));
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
    page.table(
        Listing.of(
            List.of("Turbine", "Modes"),
            List.copyOf(byTurbine.entrySet()),
            modes -> List.of(modes.getKey(), modes.getValue().toString())));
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
          Listing.of(
              List.of("Id", "Failure mode", "Spread", "Most on", "Lowest", "Highest"),
              sheet.disputed(),
              AssessmentReport::dispute));
    }
  }

  private static void printActions(Map<String, StringJoiner> actions, Page page) {
    actions.forEach((action, labels) -> page.line(labels + ": " + action));
    actions.clear();
  }

  private static List<Object> dispute(PanelScores panel) {
    Factor factor = panel.mostDisputed();
    List<String> rising =
        panel.opinions().stream()
            .sorted(Comparator.comparingDouble(opinion -> opinion.scores().get(factor)))
            .map(o -> Text.rounded(o.scores().get(factor), 3) + " (" + o.expert() + ")")
            .toList();
    return List.of(
        panel.mode().label(),
        Objects.requireNonNullElse(panel.mode().name(), ""),
        Decimal.brief(panel.spread()),
        factor.key(),
        rising.get(0),
        rising.get(rising.size() - 1));
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("Risk assessment", "Failure modes");
    outline.rank(sheet.assessments().subList(0, withEvidence()));
    jobs().ifPresent(jobs -> jobs.lead(outline));
    if (withEvidence() < sheet.assessments().size()) {
      printWithoutEvidence(outline);
    }
    outline.fact(Documents.summary(sheet.grading()));
    if (sheet.skippedCount() > 0) {
      outline.fact(
          Text.count(sheet.skippedCount(), "row")
              + " skipped and not graded. See the end of the report.");
    }
    Map<String, StringJoiner> actions = new LinkedHashMap<>();
    outline.assessments().forEach(assessment -> gather(assessment, actions));
    if (!actions.isEmpty()) {
      outline.heading("Actions");
      outline.table(
          Listing.of(
              List.of("Action", "For"),
              List.copyOf(actions.entrySet()),
              action -> List.of(action.getKey(), action.getValue().toString())));
    }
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
              sheet.skipped(),
              p -> List.of(p.place(), p.cause(), p.fix())));
    }
    return outline;
  }

  @Override
  public Map<String, Object> json() {
    boolean skipped = sheet.skippedCount() > 0;
    Map<String, Object> document =
        Json.object(
            "ruleBase",
            Documents.ruleBase(sheet.grading()),
            "assessments",
            records(),
            "skippedCount",
            skipped ? sheet.skippedCount() : null,
            "skipped",
            skipped ? LazyLists.map(sheet.skipped(), Documents::problem) : null,
            "disputed",
            sheet.disputed().isEmpty()
                ? null
                : LazyLists.map(sheet.disputed(), Documents::dispute));
    jobs().ifPresent(jobs -> document.putAll(jobs.json()));
    return document;
  }

  public AssessmentsJson document() {
    boolean skipped = sheet.skippedCount() > 0;
    JobsJson jobs = jobs().map(JobsReport::document).orElse(null);
    return new AssessmentsJson(
        RuleBaseJson.of(sheet.grading().id(), sheet.grading().rules()),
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
    List<String> names = names();
    JobCells jobCells = new JobCells(sheet);
    ResultColumns columns = new ResultColumns(sheet.headings(), names);
    return Listing.of(
        columns.headings(),
        sheet.lines(),
        line -> columns.merge(line.row().cells(), results(line, names, jobCells)));
  }

  @Override
  public void writeWorkbook(OutputStream out) throws IOException {
    WorkbookOrigin origin = sheet.origin();
    if (origin == null) {
      try (WorkbookParts parts = new WorkbookParts()) {
        Workbook book = Workbook.blank(parts);
        NewSheet.add(book, listing());
        RuleBaseSheet.put(book, sheet.grading());
        parts.write(out);
      }
    } else {
      List<String> names = names();
      JobCells jobCells = new JobCells(sheet);
      List<GradedWorkbook.Results> results =
          LazyLists.map(
              sheet.lines(),
              line ->
                  new GradedWorkbook.Results(line.row().line(), results(line, names, jobCells)));
      new GradedWorkbook(origin, new ResultColumns(sheet.headings(), names), results)
          .write(sheet.grading(), out);
    }
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(List.of("risk", "grade"));
    if (sheet.isRanked()) {
      names.add("rank");
    }
    names.addAll(List.of("strategy", "actions"));
    if (sheet.plan().isPresent()) {
      names.addAll(List.of(ResultColumns.JOBS, ResultColumns.NO_EVIDENCE));
    }
    if (sheet.hasRevised()) {
      names.addAll(List.of("revised_risk", "revised_grade"));
    }
    if (sheet.skippedCount() > 0 || sheet.headings().contains(ResultColumns.PROBLEM)) {
      names.add(ResultColumns.PROBLEM);
    }
    return names;
  }

  private List<Object> results(AssessedSheet.Line line, List<String> names, JobCells jobCells) {
    List<Object> results = new ArrayList<>(8);
    Assessment assessment = line.assessment();
    if (assessment != null) {
      results.add(Decimal.full(assessment.risk()));
      results.add(assessment.grade());
      if (sheet.isRanked()) {
        results.add(assessment.rank());
      }
      results.add(assessment.strategy());
      results.add(
          assessment.advice().actions().isEmpty() ? "" : String.join("; ", assessment.actions()));
      if (sheet.plan().isPresent()) {
        results.add(jobCells.of(assessment.mode()));
        results.add(assessment.mode().noEvidence() ? true : "");
      }
      if (line.revised() != null) {
        results.add(Decimal.full(line.revised().risk()));
        results.add(line.revised().grade());
      }
    }
    while (results.size() < names.size()) {
      results.add("");
    }
    if (assessment == null && line.problem() != null) {
      results.set(names.indexOf("grade"), "skipped");
      results.set(names.indexOf(ResultColumns.PROBLEM), line.problem());
    }
    return results;
  }
}
