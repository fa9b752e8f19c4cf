package org.galeward.output.report;

import org.galeward.json.JobPageJson;
import org.galeward.json.TrackedJobJson;
import org.galeward.output.document.Columns;
import org.galeward.output.document.Decimal;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.document.Report;

/** The service's jobs, for a spreadsheet. */
public record TrackedJobsReport(JobPageJson document) implements Report {
  @Override
  public void print(Page page) {
    page.table(listing());
  }

  @Override
  public Listing listing() {
    return Columns.of(document.jobs())
        .add("id", TrackedJobJson::id)
        .add("farm", TrackedJobJson::farm)
        .add("turbine", TrackedJobJson::turbine)
        .add("mode", TrackedJobJson::mode)
        .add("message", TrackedJobJson::message)
        .add("kind", TrackedJobJson::kind)
        .add("state", TrackedJobJson::state)
        .add("due", TrackedJobJson::due)
        .add("overdue", TrackedJobJson::overdue)
        .add("withinDays", TrackedJobJson::withinDays)
        .add("reason", TrackedJobJson::reason)
        .add("assignee", TrackedJobJson::assignee)
        .add("workOrder", TrackedJobJson::workOrder)
        .add("plannedFor", TrackedJobJson::plannedFor)
        .add("note", TrackedJobJson::note)
        .add("opened", TrackedJobJson::opened)
        .add("since", TrackedJobJson::since)
        .add("causeGoneSince", TrackedJobJson::causeGoneSince)
        .add("outcome", TrackedJobJson::outcome)
        .add("closed", TrackedJobJson::closed)
        .add("grade", TrackedJobJson::grade)
        .add("risk", job -> job.risk() == null ? null : Decimal.full(job.risk()))
        .add("rule", TrackedJobJson::rule)
        .listing();
  }
}
