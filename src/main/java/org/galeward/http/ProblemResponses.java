package org.galeward.http;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Collectors;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.output.format.Json;
import org.galeward.service.Refusal;
import org.galeward.service.store.StoreUnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure, ours or Micronaut's, into an RFC 9457 problem document. */
@Singleton
final class ProblemResponses
    implements ExceptionHandler<Throwable, HttpResponse<?>>, ErrorResponseProcessor<byte[]> {
  private static final Logger LOG = LoggerFactory.getLogger(ProblemResponses.class);
  private static final String FAULT =
      "This is a fault in Galeward. Its log has the cause, under this request id.";

  private final RequestLog log;

  ProblemResponses(RequestLog log) {
    this.log = log;
  }

  @Override
  @SuppressWarnings("rawtypes") // Micronaut's signature
  public HttpResponse<?> handle(HttpRequest request, Throwable failure) {
    if (failure instanceof InputException input) {
      List<Problem> all = input.problems().stream().map(ProblemResponses::forQuery).toList();
      String more = all.size() > 1 ? " See errors for all " + all.size() + " problems." : "";
      return document(
          request, HttpResponse.badRequest(), (all.isEmpty() ? "" : all.get(0)) + more, all);
    }
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof Refusal refusal) {
      return of(request, refusal.status(), detail);
    }
    if (failure instanceof Rejection rejection) {
      return of(request, rejection.status, detail);
    }
    if (failure instanceof StoreUnavailableException) {
      LOG.warn("id={} {}", RequestLog.id(request), detail);
      return of(
          request,
          503,
          "The database is not available. Try again shortly, with the same Idempotency-Key if the request had one.");
    }
    // Matching a route parses the address and the media types, and runs none of our code.
    if (failure instanceof IllegalArgumentException && Routes.of(request) == null) {
      return of(
          request, 400, "The address, the Accept header or the Content-Type header is malformed.");
    }
    LOG.error("id={} failed", RequestLog.id(request), failure);
    return of(request, 500, FAULT);
  }

  @Override
  public MutableHttpResponse<byte[]> processResponse(
      ErrorContext context, MutableHttpResponse<?> response) {
    List<Problem> errors =
        context.getErrors().stream()
            .filter(error -> response.code() == 400)
            .map(
                error ->
                    new Problem(
                        error.getPath().orElse("").replaceFirst("^/", ""), error.getMessage(), ""))
            .toList();
    String detail =
        switch (response.code()) {
          case 404 -> "There is no such route. /openapi.yaml lists them.";
          case 413 -> BodyReader.TOO_LARGE + " The first line may have 4 KB, and the headers 8 KB.";
          case 500 -> FAULT;
          default ->
              context.getErrors().stream()
                  .map(error -> error.getMessage())
                  .collect(Collectors.joining(" "));
        };
    return document(context.getRequest(), response, detail, errors);
  }

  /** Names the query's parameters where a fix names the command's options. */
  private static Problem forQuery(Problem problem) {
    String fix =
        problem
            .fix()
            .replaceAll("--(scale|column|sheet|zone|dates) ", "?$1=")
            .replace("--fill-down", "?fillDown=true");
    return new Problem(problem.place(), problem.cause(), fix);
  }

  MutableHttpResponse<byte[]> of(HttpRequest<?> request, int status, String detail) {
    return document(request, HttpResponse.status(HttpStatus.valueOf(status)), detail, List.of());
  }

  private MutableHttpResponse<byte[]> document(
      HttpRequest<?> request,
      MutableHttpResponse<?> response,
      String detail,
      List<Problem> errors) {
    int status = response.code();
    if (status == 429 || status == 503) {
      response.header(HttpHeaders.RETRY_AFTER, status == 429 ? "1" : "5");
    }
    Object document =
        Json.object(
            "type",
            "about:blank",
            "title",
            response.reason(),
            "status",
            status,
            "detail",
            detail,
            "requestId",
            RequestLog.id(request),
            "errors",
            errors.isEmpty()
                ? null
                : errors.stream()
                    .map(p -> Json.object("place", p.place(), "cause", p.cause(), "fix", p.fix()))
                    .toList());
    response.setAttribute(Exchange.DETAIL, detail);
    log.finishIfUnfiltered(request, response);
    return response.contentType(MediaType.APPLICATION_JSON_PROBLEM_TYPE).body(Json.bytes(document));
  }
}
