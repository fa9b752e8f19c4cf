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
import org.galeward.json.Json;
import org.galeward.json.ProblemDocumentJson;
import org.galeward.json.ProblemJson;
import org.galeward.service.Refusal;
import org.galeward.service.store.StoreUnavailableException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns every failure, ours or Micronaut's, into an RFC 9457 problem document. */
@Singleton
public final class ProblemResponses
    implements ExceptionHandler<Throwable, HttpResponse<?>>, ErrorResponseProcessor<byte[]> {
  /** The attribute of a failed response that holds its detail, for a page to show. */
  public static final String DETAIL = "galeward.detail";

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
      List<Problem> all = input.problems().stream().map(QueryWords.of(request)::worded).toList();
      String more = all.size() > 1 ? " See errors for all " + all.size() + " problems." : "";
      return document(
          request, HttpResponse.badRequest(), (all.isEmpty() ? "" : all.get(0)) + more, all);
    }
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof Refusal refusal) {
      return of(
          request, status(refusal), QueryWords.of(request).worded(refusal.problem()).toString());
    }
    if (failure instanceof Rejection rejection) {
      return of(request, rejection.status, detail);
    }
    if (failure instanceof StoreUnavailableException) {
      LOG.warn("id={} {}", RequestLog.id(request), detail);
      return of(
          request,
          HttpStatus.SERVICE_UNAVAILABLE,
          "The database is not available. Try again shortly, with the same Idempotency-Key if the request had one.");
    }
    // Matching a route parses the address and the media types, and runs none of our code.
    if (failure instanceof IllegalArgumentException && Routes.of(request) == null) {
      return of(
          request,
          HttpStatus.BAD_REQUEST,
          "The address, the Accept header or the Content-Type header is malformed.");
    }
    LOG.error("id={} failed", RequestLog.id(request), failure);
    return of(request, HttpStatus.INTERNAL_SERVER_ERROR, FAULT);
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

  private static HttpStatus status(Refusal refusal) {
    return switch (refusal.reason()) {
      case NOT_FOUND -> HttpStatus.NOT_FOUND;
      case CONFLICT -> HttpStatus.CONFLICT;
      case BUSY -> HttpStatus.TOO_MANY_REQUESTS;
      case FORBIDDEN -> HttpStatus.FORBIDDEN;
      case TOO_LARGE -> HttpStatus.REQUEST_ENTITY_TOO_LARGE;
    };
  }

  MutableHttpResponse<byte[]> of(HttpRequest<?> request, HttpStatus status, String detail) {
    return document(request, HttpResponse.status(status), detail, List.of());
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
    ProblemDocumentJson document =
        new ProblemDocumentJson(
            "about:blank",
            response.reason(),
            status,
            detail,
            RequestLog.id(request),
            errors.isEmpty() ? null : ProblemJson.of(errors, QueryWords.of(request)));
    response.setAttribute(DETAIL, detail);
    log.finishIfUnfiltered(request, response);
    return response.contentType(MediaType.APPLICATION_JSON_PROBLEM_TYPE).body(Json.bytes(document));
  }
}
