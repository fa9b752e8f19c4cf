package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * Who is looking at a page.
 *
 * @param csrf what a form or script must send back with a write; empty without a session
 */
public record Viewer(
    String name, boolean canWrite, boolean canActivate, String csrf, FarmChoice farms) {
  /** The request attribute that holds a session's token against cross-site requests. */
  static final String CSRF = "galeward.csrf";

  static Viewer of(HttpRequest<?> request) {
    Optional<Authentication> caller = request.getUserPrincipal(Authentication.class);
    Collection<String> roles = caller.map(Authentication::getRoles).orElse(List.of());
    return new Viewer(
        caller.map(Authentication::getName).orElse(""),
        roles.contains("writer"),
        roles.contains("admin"),
        request.getAttribute(CSRF, String.class).orElse(""),
        FarmChoice.of(request));
  }

  public boolean canCorrect() {
    return canActivate;
  }

  public boolean hasSession() {
    return !csrf.isEmpty();
  }
}
