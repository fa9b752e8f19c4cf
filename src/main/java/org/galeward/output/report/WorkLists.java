package org.galeward.output.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.galeward.assess.WorkList;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;

/** Prints each turbine's jobs, with those that can join a visit gathered under it. */
final class WorkLists {
  private WorkLists() {}

  static void print(List<WorkList> lists, Page page) {
    for (WorkList list : lists) {
      page.heading("Work list for " + list.turbine());
      print("  Visit for", list.visit(), page);
      print("    and on that visit", list.joining(), page);
      print("  When a crew is there", list.waiting(), page);
      if (!list.untilFailure().isEmpty()) {
        page.line(
            "  Repair on failure: "
                + list.untilFailure().stream().map(Assessment::id).collect(joining(", ")));
      }
    }
  }

  /** Returns the same jobs as one table. */
  static Listing listing(List<WorkList> lists) {
    List<List<Object>> rows = new ArrayList<>();
    for (WorkList list : lists) {
      list.visit().forEach(job -> rows.add(row(list, "Visit", job)));
      list.joining().forEach(job -> rows.add(row(list, "On that visit", job)));
      list.waiting().forEach(job -> rows.add(row(list, "When a crew is there", job)));
      list.untilFailure().forEach(job -> rows.add(row(list, "On failure", job)));
    }
    return new Listing(
        List.of("Turbine", "When", "Id", "Failure mode", "Strategy", "Risk", "Grade"), rows);
  }

  private static List<Object> row(WorkList list, String when, Assessment job) {
    return List.of(
        list.turbine(),
        when,
        job.id(),
        Objects.requireNonNullElse(job.mode().name(), ""),
        job.strategy(),
        Decimal.brief(job.risk()),
        job.grade());
  }

  private static void print(String lead, List<Assessment> jobs, Page page) {
    for (Assessment job : jobs) {
      FailureMode mode = job.mode();
      Evidence evidence = mode.evidence();
      page.line(
          lead
              + ": "
              + Wording.title(mode.id(), mode)
              + " ("
              + job.strategy()
              + ", risk "
              + Decimal.brief(job.risk())
              + (evidence == null || evidence.condition().signal() == null
                  ? ""
                  : ", condition " + evidence.condition().condition())
              + ")");
    }
  }
}
