package org.galeward.web;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import java.net.URI;
import java.util.Objects;
import org.galeward.http.ProblemResponses;

/** Shows a person who followed a link a page, where a program would get a problem document. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class ErrorPages implements Ordered {
  @Override
  public int getOrder() {
    return ServerFilterPhase.SECURITY.before();
  }

  @ResponseFilter
  HttpResponse<?> show(HttpRequest<?> request, MutableHttpResponse<?> response) {
    if (response.code() < 400
        || !(response.getAttribute(ProblemResponses.DETAIL).orElse(null) instanceof String detail)
        || request.getPath().startsWith("/v1/")
        || !Objects.requireNonNullElse(request.getHeaders().get(HttpHeaders.ACCEPT), "")
            .startsWith("text/html")) {
      return response;
    }
    return response.code() == 401
        ? HttpResponse.seeOther(URI.create("/sign-in"))
        : Pages.show(request, "error", new ErrorView(response.reason(), detail))
            .status(response.code());
  }
}
