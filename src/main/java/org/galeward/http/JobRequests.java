package org.galeward.http;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.json.JobRequestJson;
import org.galeward.service.Jobs;
import org.galeward.service.store.JobOutcome;
import org.jspecify.annotations.Nullable;

/** Reads and checks the bodies of the routes that change a job. */
final class JobRequests {
  static final int MAX_NOTE = 4_000;
  static final int MAX_NAME = 200;
  private static final Duration MAX_PLAN = Duration.ofDays(3_650);

  private JobRequests() {}

  static Jobs.Plan plan(byte[] body, Instant now) {
    JobRequestJson.Acknowledge given = JsonBodies.read(body, JobRequestJson.Acknowledge.class);
    return new Jobs.Plan(
        line("assignee", given.assignee()),
        note(given.note()),
        line("workOrder", given.workOrder()),
        plannedFor(line("plannedFor", given.plannedFor()), now));
  }

  private static @Nullable String plannedFor(@Nullable String text, Instant now) {
    if (text == null || text.isEmpty()) {
      return text;
    }
    Instant time = Queries.time("plannedFor", text);
    if (time.isAfter(now.plus(MAX_PLAN))) {
      throw new InputException(
          "plannedFor", Text.quote(text) + " is over ten years ahead.", "Check the year.");
    }
    return text.matches("\\d{4}-\\d\\d-\\d\\d") ? text : time.toString();
  }

  static Jobs.Closing closing(byte[] body, Instant now) {
    JobRequestJson.Close given = JsonBodies.read(body, JobRequestJson.Close.class);
    String outcome = given.outcome();
    JobOutcome chosen =
        JobOutcome.CHOICES.stream()
            .filter(choice -> choice.toString().equals(outcome))
            .findAny()
            .orElseThrow(
                () ->
                    new InputException(
                        "outcome",
                        outcome == null
                            ? "none is given."
                            : Text.quote(outcome) + " is not one that you can give.",
                        "Choose repaired, replaced, no-fault or dismissed."));
    Instant at = given.at() == null ? now : Queries.time("at", given.at());
    if (at.isAfter(now.plus(FeedBatch.MAX_AHEAD))) {
      throw new InputException(
          "at",
          at + " is more than a day ahead of the server's clock.",
          "Close a job only after the work.");
    }
    List<String> modes =
        given.modes() == null ? List.of() : given.modes().stream().map(String::valueOf).toList();
    return new Jobs.Closing(chosen, note(given.note()), at, modes);
  }

  static @Nullable String reopening(byte[] body) {
    return note(JsonBodies.read(body, JobRequestJson.Reopen.class).note());
  }

  private static @Nullable String note(@Nullable String text) {
    return checked("note", text, MAX_NOTE, "\t\r\n");
  }

  private static @Nullable String line(String field, @Nullable String text) {
    return checked(field, text, MAX_NAME, "");
  }

  private static @Nullable String checked(
      String field, @Nullable String text, int most, String allowed) {
    if (text == null) {
      return null;
    }
    if (text.length() > most) {
      throw new InputException(
          field,
          "it has " + text.length() + " characters, but may have " + most + ".",
          "Shorten it.");
    }
    if (text.codePoints()
        .anyMatch(
            c ->
                (Character.isISOControl(c) && allowed.indexOf(c) < 0)
                    || Character.getType(c) == Character.SURROGATE)) {
      throw new InputException(
          field, "it holds a control character, or half of a character.", "Remove it.");
    }
    return text.strip();
  }
}
