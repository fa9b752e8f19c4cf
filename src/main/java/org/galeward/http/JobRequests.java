package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.micronaut.http.HttpStatus;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.FeedBatch;
import org.galeward.json.JobRequestJson;
import org.galeward.json.Json;
import org.galeward.service.Jobs;
import org.galeward.service.store.JobOutcome;
import org.jspecify.annotations.Nullable;

/** Reads and checks the bodies of the routes that change a job. */
final class JobRequests {
  static final int MAX_NOTE = 4_000;
  static final int MAX_NAME = 200;
  private static final int MAX_BYTES = 64 << 10;
  private static final Duration MAX_PLAN = Duration.ofDays(3_650);

  private JobRequests() {}

  static Jobs.Plan plan(byte[] body, Instant now) {
    JobRequestJson.Acknowledge given = read(body, JobRequestJson.Acknowledge.class);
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
    JobRequestJson.Close given = read(body, JobRequestJson.Close.class);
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
    return note(read(body, JobRequestJson.Reopen.class).note());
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

  /** An empty body gives no field. An unknown field is refused, as a misspelt one would be lost. */
  private static <T extends Record> T read(byte[] body, Class<T> type) {
    if (body.length > MAX_BYTES) {
      throw new Rejection(
          HttpStatus.REQUEST_ENTITY_TOO_LARGE,
          "The body of this route may have " + (MAX_BYTES >> 10) + " KB.");
    }
    String fields =
        Stream.of(type.getRecordComponents()).map(RecordComponent::getName).collect(joining(", "));
    String fix = "Send a JSON object with any of: " + fields + ".";
    try {
      T given =
          Json.mapper()
              .readerFor(type)
              .with(
                  DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
                  DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .with(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
              .readValue(new String(body, UTF_8).isBlank() ? "{}".getBytes(UTF_8) : body);
      if (given == null) {
        throw new InputException("the request", "the body is null.", fix);
      }
      return given;
    } catch (UnrecognizedPropertyException e) {
      throw new InputException(
          "the request", "there is no field " + Text.quote(e.getPropertyName()) + ".", fix);
    } catch (IOException e) {
      if (e instanceof MismatchedInputException wrong && !wrong.getPath().isEmpty()) {
        String field = wrong.getPath().get(0).getFieldName();
        throw new InputException(
            field,
            "its value has the wrong type.",
            field.equals("modes") ? "Give a list of texts." : "Give a text.");
      }
      throw new InputException(
          "the request", "the body is not one JSON object in UTF-8, with each field once.", fix);
    }
  }
}
