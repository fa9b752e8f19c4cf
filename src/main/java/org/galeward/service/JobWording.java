package org.galeward.service;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Findings;
import org.galeward.fmea.Text;
import org.galeward.service.store.JobCause;
import org.galeward.service.store.StoredJob;

/** A job in a planner's words. */
public final class JobWording {
  private JobWording() {}

  /** Returns what is wrong: {@code T01 transformer, 4.5 °C above normal since 5 August.} */
  public static String headline(StoredJob job, Instant now) {
    JobCause cause = job.cause();
    Instant since = cause.since();
    return cause.symptom() == null
        ? subject(job) + ". " + cause.reason()
        : subject(job)
            + ", "
            + cause.symptom()
            + (since == null ? "" : " since " + day(since, now))
            + ".";
  }

  /** Returns what to do: {@code Inspect by 14 August.} */
  public static String task(StoredJob job, Instant now) {
    Instant due = job.due();
    String verb =
        job.kind().equals("restore-data") ? "restore its data" : Text.printable(job.kind());
    return Character.toUpperCase(verb.charAt(0))
        + verb.substring(1)
        + (due == null ? " on the next visit." : " by " + day(due, now) + ".");
  }

  /** Returns what the job is on: {@code T01 transformer}. */
  public static String subject(StoredJob job) {
    return (turbine(job.turbine()) + " " + job.cause().part()).strip();
  }

  public static String turbine(String name) {
    return (Character.isDigit(name.charAt(0)) ? "Turbine " : "") + Text.printable(name);
  }

  /** Returns a day, with its year only if that is not the present one. */
  public static String day(Instant time, Instant now) {
    String year = " " + LocalDate.ofInstant(now, ZoneOffset.UTC).getYear();
    String date = Text.date(time);
    return date.endsWith(year) ? date.substring(0, date.length() - year.length()) : date;
  }

  static String part(FailureMode mode) {
    String part = Findings.part(mode);
    return part.startsWith("the ") ? part.substring("the ".length()) : part;
  }
}
