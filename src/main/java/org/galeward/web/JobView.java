package org.galeward.web;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.galeward.fmea.Text;
import org.galeward.output.format.Html;
import org.galeward.service.JobWording;
import org.galeward.service.store.JobOutcome;
import org.galeward.service.store.JobState;
import org.galeward.service.store.StoredJob;

/**
 * A job as the pages show it.
 *
 * @param now the time from which its days count
 */
public record JobView(StoredJob job, Instant now, AsOf asOf) {
  private static final int URGENT_DAYS = 2;

  static List<JobView> of(List<StoredJob> jobs, Instant now, AsOf asOf) {
    return jobs.stream().map(job -> new JobView(job, now, asOf)).toList();
  }

  public String headline() {
    return JobWording.headline(job, now);
  }

  /** Beside evidence from another year, the due date needs its own. */
  public String task() {
    return JobWording.task(job, requireNonNullElse(job.cause().at(), now));
  }

  /** A job of the past is not stored, so its evidence is on its turbine's page. */
  public String link() {
    return asOf.isPast()
        ? Links.about("/turbine", "name", job.turbineId(), "asOf", asOf.day(), "mode", job.mode())
        : "/jobs/" + job.id();
  }

  /** Returns the style class for how pressing it is. */
  public String tone() {
    if (job.isClosed() || !job.makesVisit()) {
      return "unsure";
    }
    return daysLeft() <= URGENT_DAYS ? "high" : "medium";
  }

  private long daysLeft() {
    return ChronoUnit.DAYS.between(Days.of(now), Days.of(requireNonNullElse(job.due(), now)));
  }

  /** Returns how long is left, in a word or two. */
  public String timeLeft() {
    if (job.isOverdue(now)) {
      return "Overdue";
    }
    if (job.due() == null) {
      return "No date";
    }
    long days = daysLeft();
    return days < 0 ? "Put off" : days == 0 ? "Today" : Text.count(days, "day");
  }

  /** Returns where it stands: who has it, or how it ended. */
  public String status() {
    JobOutcome outcome = job.outcome();
    if (outcome != null) {
      return words(outcome);
    }
    if (job.state() == JobState.OPEN) {
      return "Not taken";
    }
    String planned = job.plannedFor();
    return (job.assignee() == null ? "Acknowledged" : "Assigned to " + job.assignee())
        + (planned == null ? "" : ", planned for " + plan(planned));
  }

  /** Returns a planned day or time in words. */
  public static String plan(String plannedFor) {
    return plannedFor.contains("T")
        ? Days.time(Instant.parse(plannedFor))
        : Days.day(Days.start(LocalDate.parse(plannedFor)));
  }

  public static String words(JobOutcome outcome) {
    return switch (outcome) {
      case REPAIRED -> "Repaired";
      case REPLACED -> "Replaced";
      case NO_FAULT -> "No fault found";
      case DISMISSED -> "Dismissed";
      case CLEARED -> "Cleared by itself";
    };
  }

  /** Returns a kind, such as restore-data, as words. */
  public static String words(String kind) {
    return Html.words(kind).replace('-', ' ');
  }
}
