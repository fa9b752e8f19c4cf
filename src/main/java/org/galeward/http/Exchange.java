package org.galeward.http;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import java.security.Principal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.worksheet.Experts;
import org.galeward.input.worksheet.Scale;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.service.Answer;
import org.galeward.service.Caller;
import org.galeward.service.Paging;
import org.jspecify.annotations.Nullable;

/** Turns requests into the service's terms, and its answers into responses. */
public final class Exchange {
  /** The attribute of a refusal that holds its detail, for a page to show. */
  public static final String DETAIL = "galeward.detail";

  private static final int PAGE = 100;

  private Exchange() {}

  public static Caller caller(HttpRequest<?> request) {
    return new Caller(
        request.getUserPrincipal().map(Principal::getName).orElse("local"),
        request.getHeaders().get("Idempotency-Key"));
  }

  public static HttpResponse<byte[]> respond(Answer answer) {
    MutableHttpResponse<byte[]> response =
        HttpResponse.<byte[]>status(HttpStatus.valueOf(answer.status()))
            .contentType(MediaType.APPLICATION_JSON_TYPE)
            .body(answer.json());
    return answer.location() == null
        ? response
        : response.header(HttpHeaders.LOCATION, answer.location());
  }

  static HttpResponse<byte[]> ok(Object document) {
    return respond(Answer.of(200, document));
  }

  static Paging paging(@Nullable String cursor, @Nullable String limit) {
    if (limit != null && !limit.matches("[0-9]{1,9}")) {
      throw new InputException(
          "limit",
          Text.quote(limit) + " is not a whole number.",
          "Give one from 1 to " + Paging.MAX + ".");
    }
    return new Paging(cursor, limit == null ? PAGE : Integer.parseInt(limit));
  }

  /** Refuses any other query parameter, since a misspelt one would change what is stored. */
  static void allowOnly(HttpRequest<?> request, List<String> known) {
    List<Problem> unknown =
        request.getParameters().names().stream()
            .filter(name -> !known.contains(name))
            .map(
                name ->
                    new Problem(
                        "the query",
                        "this route has no parameter " + Text.quote(name) + ".",
                        "It takes " + String.join(", ", known) + "."))
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(unknown);
    }
  }

  /** Returns a query parameter that is true or false. */
  public static boolean flag(HttpRequest<?> request, String name) {
    String value = request.getParameters().get(name);
    if (value != null && !value.matches("|true|false")) {
      throw new InputException(
          name, "the value is " + Text.quote(value) + ".", "Give true or false.");
    }
    return value != null && !value.equals("false");
  }

  /** Returns the query's options for reading a worksheet. */
  public static WorksheetOptions reading(HttpRequest<?> request) {
    allowOnly(request, List.of("sheet", "column", "scale", "fillDown", "skipInvalid"));
    Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
    for (String column : request.getParameters().getAll("column")) {
      int split = column.indexOf('=');
      if (split < 0) {
        throw new InputException(
            "column", Text.quote(column) + " has no equals sign.", "Write it as severity=NAME.");
      }
      columns.put(ColumnRole.named(column.substring(0, split)), column.substring(split + 1));
    }
    String scale = request.getParameters().get("scale");
    return new WorksheetOptions(
        request.getParameters().get("sheet"),
        columns,
        scale == null ? null : Scale.parse(scale),
        flag(request, "fillDown"),
        flag(request, "skipInvalid"),
        Experts.EQUAL,
        note -> {},
        warning -> {});
  }
}
