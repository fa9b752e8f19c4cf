package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.galeward.http.Rejection;
import org.galeward.http.TokenCache;
import org.galeward.service.Service;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/**
 * Who is signed in. The cookie holds a random id and never the token, and a session is only as good
 * as its token still is. Sessions live in this process.
 *
 * <p>A session ends a fixed time after sign-in. Micronaut Session's end only when they lie idle.
 */
@Singleton
final class Sessions implements AuthenticationFetcher<HttpRequest<?>> {
  private static final String COOKIE = "galeward";
  private static final Duration LIFE = Duration.ofHours(12);
  private static final int MAX = 10_000;

  private record Session(String token, String csrf, Instant end) {}

  private final TokenCache tokens;
  private final Service service;
  private final SecureRandom random = new SecureRandom();
  private final Map<String, Session> byId = new LinkedHashMap<>();

  Sessions(TokenCache tokens, Service service) {
    this.tokens = tokens;
    this.service = service;
  }

  synchronized Cookie open(HttpRequest<?> request, Authentication holder) {
    if (byId.size() >= MAX) {
      byId.remove(byId.keySet().iterator().next());
    }
    String id = secret();
    byId.put(
        id,
        new Session(
            String.valueOf(holder.getAttributes().get(TokenCache.TOKEN_ID)),
            secret(),
            service.now().plus(LIFE)));
    return cookie(request, id);
  }

  /** Ends the request's session, and returns the cookie that clears it. */
  synchronized Cookie close(HttpRequest<?> request, String csrf) {
    find(request).ifPresent(session -> check(session, csrf));
    byId.remove(id(request));
    return cookie(request, "").maxAge(0);
  }

  private static Cookie cookie(HttpRequest<?> request, String id) {
    // Behind a proxy that ends TLS, only the Origin shows that the browser uses it.
    boolean secure = request.isSecure() || request.getOrigin().orElse("").startsWith("https:");
    return Cookie.of(COOKIE, id).path("/").httpOnly(true).secure(secure).sameSite(SameSite.Strict);
  }

  private String secret() {
    byte[] bytes = new byte[32];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private static String id(HttpRequest<?> request) {
    return request.getCookies().findCookie(COOKIE).map(Cookie::getValue).orElse("");
  }

  private synchronized Optional<Session> find(HttpRequest<?> request) {
    return Optional.ofNullable(byId.get(id(request)))
        .filter(session -> service.now().isBefore(session.end()));
  }

  private static void check(Session session, String csrf) {
    if (!MessageDigest.isEqual(session.csrf().getBytes(UTF_8), csrf.getBytes(UTF_8))) {
      throw new Rejection(
          HttpStatus.FORBIDDEN,
          "This request did not come from a current page. Reload the page, and try again.");
    }
  }

  @Override
  public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
    HttpHeaders headers = request.getHeaders();
    if (!headers.contains(HttpHeaders.COOKIE)
        || headers.contains(HttpHeaders.AUTHORIZATION)
        || request.getPath().startsWith("/sign-")) {
      return Mono.empty();
    }
    return Mono.justOrEmpty(find(request))
        .flatMap(
            session -> {
              if (!Set.of("GET", "HEAD").contains(request.getMethodName())) {
                check(session, Objects.requireNonNullElse(headers.get("X-CSRF-Token"), ""));
              }
              request.setAttribute(Viewer.CSRF, session.csrf());
              return Mono.justOrEmpty(tokens.byId(session.token()));
            });
  }
}
