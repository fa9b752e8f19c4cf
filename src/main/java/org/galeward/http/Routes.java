package org.galeward.http;

import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.management.endpoint.health.HealthEndpoint;
import io.micronaut.web.router.MethodBasedRouteInfo;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import org.jspecify.annotations.Nullable;

/** What the guards ask about the route that a request matched. */
final class Routes {
  private Routes() {}

  static @Nullable RouteInfo<?> of(HttpRequest<?> request) {
    return RouteAttributes.getRouteInfo(request).orElse(null);
  }

  static boolean isHealth(HttpRequest<?> request) {
    RouteInfo<?> route = of(request);
    return route != null && route.getDeclaringType() == HealthEndpoint.class;
  }

  static boolean takesBytes(HttpRequest<?> request) {
    return of(request) instanceof MethodBasedRouteInfo<?, ?> route
        && route.getRequestBodyType().filter(body -> body.getType() == byte[].class).isPresent();
  }

  static boolean replays(HttpRequest<?> request) {
    return BasicHttpAttributes.getUriTemplate(request)
        .orElse("")
        .endsWith("/assessments/{id}/explanation");
  }
}
