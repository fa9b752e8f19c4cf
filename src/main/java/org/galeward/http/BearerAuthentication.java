package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.security.rules.SecurityRuleResult;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Tells Micronaut Security who is calling, and shuts out strangers from all but the health routes.
 */
@Singleton
final class BearerAuthentication
    implements AuthenticationFetcher<HttpRequest<?>>, SecurityRule<HttpRequest<?>> {
  private static final String SCHEME = "Bearer ";

  private final TokenCache tokens;

  BearerAuthentication(TokenCache tokens) {
    this.tokens = tokens;
  }

  @Override
  public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
    if (Routes.isHealth(request)) {
      return Mono.empty();
    }
    String header = request.getHeaders().getAuthorization().orElse("");
    if (!header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return Mono.justOrEmpty(local(request));
    }
    return Mono.fromFuture(tokens.bySecret(header.substring(SCHEME.length()).strip()), true)
        .flatMap(holder -> Mono.justOrEmpty(holder.or(() -> local(request))));
  }

  private Optional<Authentication> local(HttpRequest<?> request) {
    return tokens
        .local()
        .filter(local -> request.getRemoteAddress().getAddress().isLoopbackAddress());
  }

  /** Leaves each route to its own annotation. One that has none is closed to everybody. */
  @Override
  public Publisher<SecurityRuleResult> check(
      @Nullable HttpRequest<?> request, @Nullable Authentication caller) {
    boolean lostStranger = caller == null && (request == null || Routes.of(request) == null);
    return Mono.just(lostStranger ? SecurityRuleResult.REJECTED : SecurityRuleResult.UNKNOWN);
  }
}
