package org.galeward.service;

import java.time.Instant;
import java.util.UUID;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Text;
import org.galeward.json.Json;
import org.galeward.json.WebhookJson;
import org.galeward.service.store.OutboxTable;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.StoredJob;
import org.galeward.service.store.TurbineId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Puts what happens in a write into the outbox, within that write. */
final class Notices {
  private final OutboxTable outbox;
  private final Instant now;
  private final boolean wanted;

  Notices(Handle handle, Instant now, boolean silent) {
    outbox = new OutboxTable(handle);
    this.now = now;
    wanted = !silent && outbox.hasReceivers();
  }

  void opened(StoredJob job) {
    tell("job.opened", job, sentences(job));
  }

  void escalated(StoredJob job) {
    tell("job.escalated", job, "Worse: " + sentences(job));
  }

  void overdue(StoredJob job) {
    tell("job.overdue", job, "Overdue: " + sentences(job));
  }

  void closed(StoredJob job) {
    tell(
        "job.closed",
        job,
        "Closed as "
            + String.valueOf(job.outcome()).replace('-', ' ')
            + ": "
            + JobWording.headline(job, now));
  }

  private String sentences(StoredJob job) {
    return JobWording.headline(job, now) + " " + JobWording.task(job, now);
  }

  private void tell(String type, StoredJob job, String text) {
    add(type, job.farm(), text, JobDocuments.of(job, null, now));
  }

  void gradeRaised(String farm, RecordedAssessment assessment, String previous) {
    FailureMode mode = assessment.mode();
    String turbine = mode.turbine();
    add(
        "grade.raised",
        farm,
        (turbine == null ? "The farm's" : JobWording.turbine(turbine))
            + " "
            + JobWording.part(mode)
            + (mode.assembly() == null ? "" : " (" + Text.printable(mode.id()) + ")")
            + " has risen from "
            + previous
            + " to "
            + assessment.grade()
            + " risk.",
        new WebhookJson.RaisedGrade(
            farm, turbine, mode.id(), previous, assessment.grade(), assessment.risk()));
  }

  void stale(String farm, String turbine, @Nullable Instant dataAt) {
    add(
        "turbine.stale",
        farm,
        JobWording.turbine(turbine)
            + " has sent no data"
            + (dataAt == null ? "" : " since " + JobWording.day(dataAt, now))
            + ", so its condition is unknown.",
        new WebhookJson.StaleTurbine(farm, turbine, dataAt));
  }

  private void add(String type, String farm, String text, Record data) {
    if (wanted) {
      String placed = farm.equals(TurbineId.DEFAULT_FARM) ? text : farm + ": " + text;
      outbox.add(
          "msg_" + UUID.randomUUID(),
          Json.text(new WebhookJson(type, now, inert(placed), data)),
          now);
    }
  }

  /**
   * A chat channel would take a log's {@code <!channel>}, {@code @all} or {@code [a](b)} for
   * markup.
   */
  private static String inert(String text) {
    return text.replace('<', '‹').replace('>', '›').replace('@', '＠').replace("](", "] (");
  }
}
