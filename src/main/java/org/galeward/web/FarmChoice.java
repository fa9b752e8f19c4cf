package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import org.galeward.http.Scopes;
import org.galeward.service.Farms;
import org.galeward.service.Service;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * The farms that a page's viewer may switch between, and the one that the page shows.
 *
 * @param chosen null if it shows all of them
 * @param target the farm that new data goes to
 */
public record FarmChoice(List<String> names, @Nullable String chosen, String target) {
  static final FarmChoice NONE = new FarmChoice(List.of(), null, TurbineId.DEFAULT_FARM);
  static final String ATTRIBUTE = "galeward.farms";
  private static final String COOKIE = "galeward-farm";

  /**
   * Returns the service as the token and the farm switch allow. An address that names a farm or a
   * turbine means the same to everyone, so the switch has no part in it.
   */
  static Service scoped(Service service, HttpRequest<?> request) {
    Service all = Scopes.of(service, request, null);
    List<Farms.Listed> farms =
        all.farms().list().stream()
            .filter(
                farm ->
                    farm.turbines() > 0
                        || farm.ownCatalogue()
                        || !farm.name().equals(TurbineId.DEFAULT_FARM))
            .toList();
    List<String> names = farms.stream().map(Farms.Listed::name).toList();
    String named = Pages.parameter(request, "farm");
    boolean namesTurbine =
        Pages.parameter(request, "turbine") != null || Pages.parameter(request, "name") != null;
    String chosen = named != null || namesTurbine ? named : remembered(request, names);
    List<String> writable =
        farms.stream().filter(farm -> !farm.madeUp()).map(Farms.Listed::name).toList();
    List<String> allowed = all.scope().allowed();
    String target =
        chosen != null && (writable.contains(chosen) || !names.contains(chosen))
            ? chosen
            : writable.size() == 1
                ? writable.get(0)
                : allowed == null || allowed.contains(TurbineId.DEFAULT_FARM)
                    ? TurbineId.DEFAULT_FARM
                    : allowed.get(0);
    request.setAttribute(ATTRIBUTE, new FarmChoice(names, chosen, target));
    return chosen == null ? all : all.on(chosen);
  }

  static FarmChoice of(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE, FarmChoice.class).orElse(NONE);
  }

  /** Returns the service for the farm that new data goes to, which may be yet to be created. */
  static Service target(Service service, HttpRequest<?> request) {
    return scoped(service, request).on(of(request).target());
  }

  private static @Nullable String remembered(HttpRequest<?> request, List<String> names) {
    String value = request.getCookies().findCookie(COOKIE).map(Cookie::getValue).orElse("");
    return names.stream()
        .filter(name -> URLEncoder.encode(name, UTF_8).equals(value))
        .findAny()
        .orElse(null);
  }

  /** Returns the cookie that keeps the switch at a farm, or with an empty name at all of them. */
  static Cookie remembering(String farm) {
    return Cookie.of(COOKIE, URLEncoder.encode(farm, UTF_8))
        .path("/")
        .httpOnly(true)
        .sameSite(SameSite.Lax)
        .maxAge(farm.isEmpty() ? Duration.ZERO : Duration.ofDays(365));
  }

  /** Returns whether the page may hold two turbines of one name. */
  public boolean isMixed() {
    return chosen == null && names.size() > 1;
  }
}
