package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import java.util.List;
import org.galeward.service.Scope;
import org.galeward.service.Service;
import org.jspecify.annotations.Nullable;

/** Tells which farms a request may see, and which it names. */
public final class Scopes {
  private Scopes() {}

  /** Returns the service as the request's token and its parameter {@code farm} allow. */
  public static Service of(Service service, HttpRequest<?> request) {
    return of(service, request, request.getParameters().get("farm"));
  }

  public static Service of(Service service, HttpRequest<?> request, @Nullable String farm) {
    Object limit =
        request
            .getUserPrincipal(Authentication.class)
            .orElseThrow()
            .getAttributes()
            .get(TokenCache.FARMS);
    return service.within(
        new Scope(
            limit instanceof List<?> farms ? farms.stream().map(String::valueOf).toList() : null,
            farm));
  }

  /**
   * Returns what the farm adds to the meaning of an Idempotency-Key, which is nothing if none is
   * named.
   */
  static String suffix(Service scoped) {
    return scoped.scope().chosen() == null ? "" : " farm=" + scoped.scope().chosen();
  }
}
