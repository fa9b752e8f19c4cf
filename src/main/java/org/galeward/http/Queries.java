package org.galeward.http;

import io.micronaut.http.HttpRequest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.worksheet.AssumedScores;
import org.galeward.input.worksheet.Experts;
import org.galeward.input.worksheet.Scales;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.scada.events.Period;
import org.galeward.service.Paging;

/** Reads the query parameters that several routes share. */
public final class Queries {
  static final int PAGE = 100;

  private Queries() {}

  static Paging paging(HttpRequest<?> request, int usualLimit) {
    String limit = request.getParameters().get("limit");
    if (limit != null && !limit.matches("[0-9]{1,9}")) {
      throw new InputException(
          "limit",
          Text.quote(limit) + " is not a whole number.",
          "Give one from 1 to " + Paging.MAX + ".");
    }
    return new Paging(
        request.getParameters().get("cursor"),
        limit == null ? usualLimit : Integer.parseInt(limit));
  }

  /** Reads {@code from} and {@code to}, of which either may be left out. */
  public static Period period(HttpRequest<?> request) {
    String from = request.getParameters().get("from");
    String to = request.getParameters().get("to");
    return new Period(
        from == null || from.isEmpty() ? null : time("from", from),
        to == null || to.isEmpty() ? null : time("to", to));
  }

  /** Reads a day or a time, which is in UTC unless it names its zone. */
  public static Instant time(String place, String text) {
    try {
      // In a query, the plus of +01:00 arrives as a space.
      return Times.parse(
              text.replaceFirst("(T[\\d:.]+) (?=\\d\\d:?\\d\\d$)", "$1+"), TimeOptions.NONE)
          .truncatedTo(ChronoUnit.MILLIS);
    } catch (InputException e) {
      throw new InputException(
          place,
          Text.quote(text) + " is not one day or time from 1900 to 2199.",
          "Write it like 2025-08-14 or 2025-08-14T09:30:00Z.");
    }
  }

  static boolean flag(HttpRequest<?> request, String name) {
    String value = request.getParameters().get(name);
    if (value != null && !value.matches("|true|false")) {
      throw new InputException(
          name, "the value is " + Text.quote(value) + ".", "Give true or false.");
    }
    return value != null && !value.equals("false");
  }

  /** Reads how a worksheet is to be read, on a route that also takes these other parameters. */
  public static WorksheetOptions worksheet(HttpRequest<?> request, String... others) {
    QueryWords.allowOnly(
        request,
        Stream.concat(
                Stream.of(
                    "sheet",
                    "column",
                    "scale",
                    "assume",
                    "experts",
                    "fillDown",
                    "skipInvalid",
                    "farm"),
                Stream.of(others))
            .toArray(String[]::new));
    Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
    for (String column : request.getParameters().getAll("column")) {
      int split = column.indexOf('=');
      if (split < 0) {
        throw new InputException(
            "column", Text.quote(column) + " has no equals sign.", "Write it as severity=NAME.");
      }
      columns.put(ColumnRole.named(column.substring(0, split)), column.substring(split + 1));
    }

    return new WorksheetOptions(
        request.getParameters().get("sheet"),
        columns,
        Scales.parse(request.getParameters().getAll("scale")),
        AssumedScores.parse(request.getParameters().getAll("assume")),
        flag(request, "fillDown"),
        flag(request, "skipInvalid"),
        Experts.parse(request.getParameters().getAll("experts")),
        note -> {},
        warning -> {});
  }
}
