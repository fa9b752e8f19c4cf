package org.galeward.output.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.JobPlan;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Findings;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.Text;
import org.galeward.json.JobJson;
import org.galeward.json.JobsJson;
import org.galeward.json.VisitJson;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Outline;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/** A fleet's jobs, which open with the visits. */
public record JobsReport(JobPlan plan, CompiledRuleBase ruleBase) implements Report {
  private static final int NAMED_CHECKS = 5;

  @Override
  public void print(Page page) {
    printVisits(page);
    page.gap();
    page.line(RuleBaseSummary.line(ruleBase));
  }

  void printVisits(Page page) {
    if (plan.visits().isEmpty()) {
      page.line(headline());
    }
    for (JobPlan.Visit visit : plan.visits()) {
      page.gap();
      page.line(sentence(visit));
      details(visit).forEach(line -> page.line("  " + line));
    }
    List<RaisedJob> undated = plan.withoutVisit();
    if (!undated.isEmpty()) {
      page.heading("Jobs with no date, which make no visit");
      undated.forEach(job -> page.line(turbine(job) + ": " + task(job) + ". " + job.reason()));
    }
    if (!plan.visits().isEmpty() || plan.unknown() > 0) {
      page.gap();
      page.line(((plan.visits().isEmpty() ? "" : headline()) + caution()).strip());
    }
  }

  private String headline() {
    int visits = plan.visits().size();
    Instant at = plan.at();
    return (visits == 0
            ? "Nothing needs"
            : Text.count(visits, "turbine") + (visits == 1 ? " needs" : " need"))
        + " a crew"
        + (at == null ? "" : ", as of " + Text.date(at))
        + ".";
  }

  private String caution() {
    return plan.unknown() == 0
        ? ""
        : " The condition of " + Text.count(plan.unknown(), "watched mode") + " is unknown.";
  }

  private String sentence(JobPlan.Visit visit) {
    RaisedJob first = visit.first();
    return turbine(first) + " needs a crew " + deadline(first) + ", to " + task(first) + ".";
  }

  private List<String> details(JobPlan.Visit visit) {
    List<String> lines = new ArrayList<>(List.of(visit.first().reason()));
    for (RaisedJob job : visit.jobs().subList(1, visit.jobs().size())) {
      lines.add(
          "Also "
              + task(job)
              + (job.makesVisit() ? ", " + deadline(job) : "")
              + ". "
              + job.reason());
    }
    int more = visit.checks().size() - NAMED_CHECKS;
    if (!visit.checks().isEmpty()) {
      lines.add(
          "To check while there: "
              + visit.checks().stream()
                  .limit(NAMED_CHECKS)
                  .map(JobsReport::named)
                  .collect(joining("; "))
              + (more > 0 ? "; and " + more + " more." : "."));
    }
    return lines;
  }

  private static String turbine(RaisedJob job) {
    String name = job.turbine();
    if (name == null || name.isEmpty()) {
      return "The turbine";
    }
    return Character.isDigit(name.charAt(0)) ? "Turbine " + name : name;
  }

  private String deadline(RaisedJob job) {
    Instant due = plan.due(job);
    return "within "
        + Text.count(requireNonNull(job.withinDays()), "day")
        + (due == null ? "" : ", by " + Text.date(due));
  }

  private static String task(RaisedJob job) {
    FailureMode mode = job.mode();
    String message = job.message();
    if (mode != null) {
      return job.kind() + " " + named(mode);
    }
    if (message != null) {
      return job.kind() + " the fault " + Text.quote(message);
    }
    return job.kind().equals("restore-data") ? "restore its data" : job.kind();
  }

  private static String named(FailureMode mode) {
    return Findings.part(mode) + (mode.assembly() == null ? "" : " (" + mode.id() + ")");
  }

  /** Returns a job in one line, for a cell beside its mode. */
  String cell(RaisedJob job) {
    String task = job.mode() == null ? task(job) : job.kind();
    return task + (job.makesVisit() ? " " + deadline(job) : "") + ": " + job.reason();
  }

  @Override
  public Outline outline() {
    Outline outline = new Outline("What needs a crew", "Jobs");
    outline.fact(RuleBaseSummary.line(ruleBase));
    lead(outline);
    if (!plan.jobs().isEmpty()) {
      outline.heading("All jobs");
      outline.table(
          Columns.of(plan.jobs())
              .add("Turbine", RaisedJob::turbine)
              .add("Job", JobsReport::task)
              .add("Within days", RaisedJob::withinDays)
              .add("By", this::dueDay)
              .add("Grade", RaisedJob::grade)
              .add("Why", RaisedJob::reason)
              .listing());
    }
    return outline;
  }

  /** Opens a document with the visits. */
  void lead(Outline outline) {
    Outline.requireRoom(plan.jobs().size());
    List<Outline.Notice> notices = new ArrayList<>();
    plan.visits()
        .forEach(visit -> notices.add(new Outline.Notice(sentence(visit), details(visit), true)));
    for (RaisedJob job : plan.withoutVisit()) {
      notices.add(
          new Outline.Notice(
              turbine(job) + ": " + task(job) + ", with no date.", List.of(job.reason()), false));
    }
    outline.lead(new Outline.Lead(headline() + caution(), notices));
  }

  private @Nullable String dueDay(RaisedJob job) {
    Instant due = plan.due(job);
    return due == null ? null : LocalDate.ofInstant(due, ZoneOffset.UTC).toString();
  }

  @Override
  public Listing listing() {
    return Columns.of(plan.jobs())
        .add("turbine", RaisedJob::turbine)
        .add("mode", job -> job.mode() == null ? null : job.mode().id())
        .add("message", RaisedJob::message)
        .add("kind", RaisedJob::kind)
        .add("withinDays", RaisedJob::withinDays)
        .add("by", this::dueDay)
        .add("since", RaisedJob::since)
        .add("grade", RaisedJob::grade)
        .add("risk", job -> job.mode() == null ? null : Decimal.full(job.risk()))
        .add("reason", RaisedJob::reason)
        .add("rule", RaisedJob::rule)
        .listing();
  }

  @Override
  public JobsJson document() {
    return new JobsJson(plan.at(), records(), LazyLists.map(plan.visits(), this::json));
  }

  private VisitJson json(JobPlan.Visit visit) {
    RaisedJob first = visit.first();
    return new VisitJson(
        first.turbine(),
        requireNonNull(first.withinDays()),
        plan.due(first),
        LazyLists.map(visit.checks(), FailureMode::id));
  }

  @Override
  public List<JobJson> records() {
    return LazyLists.map(plan.jobs(), JobJson::of);
  }
}
