package org.galeward.http;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.authentication.AuthorizationException;
import io.micronaut.security.authentication.DefaultAuthorizationExceptionHandler;
import io.micronaut.web.router.RouteInfo;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Answers a request that has no token, or one of too low a role. */
@Singleton
@Replaces(DefaultAuthorizationExceptionHandler.class)
final class DeniedResponses implements ExceptionHandler<AuthorizationException, HttpResponse<?>> {
  private final ProblemResponses problems;
  private final RateLimit rate;

  DeniedResponses(ProblemResponses problems, RateLimit rate) {
    this.problems = problems;
    this.rate = rate;
  }

  @Override
  @SuppressWarnings("rawtypes") // Micronaut's signature
  public HttpResponse<?> handle(HttpRequest request, AuthorizationException denial) {
    if (!rate.admits(request)) {
      return problems.handle(request, rate.exceeded());
    }
    if (!denial.isForbidden()) {
      return problems
          .of(
              request,
              HttpStatus.UNAUTHORIZED,
              "Send a live token in the header Authorization: Bearer SECRET. galeward token create makes one.")
          .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"galeward\"");
    }
    RouteInfo<?> route = Routes.of(request);
    Optional<String> role =
        route == null ? Optional.empty() : route.getAnnotationMetadata().stringValue(Secured.class);
    return problems.of(
        request,
        HttpStatus.FORBIDDEN,
        role.map(name -> "This route needs a token with the role " + name + ".")
            .orElse("This route is closed."));
  }
}
