package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import java.util.List;
import java.util.Map;
import org.galeward.output.format.Html;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.jspecify.annotations.Nullable;

/** Answers with a page, or with a part of one. */
final class Pages {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private Pages() {}

  /** Renders a template whose parameters are the {@code viewer} and the {@code view}. */
  static MutableHttpResponse<String> show(HttpRequest<?> request, String template, Object view) {
    return render(template, Map.of("viewer", Viewer.of(request), "view", view));
  }

  static MutableHttpResponse<String> show(HttpRequest<?> request, String template) {
    return render(template, Map.of("viewer", Viewer.of(request)));
  }

  /** Returns a query parameter, or null if a form left it empty. */
  static @Nullable String parameter(HttpRequest<?> request, String name) {
    String value = request.getParameters().get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  /**
   * Returns the names that a list of turbines offers, which is none while it spans several farms.
   */
  static List<String> turbines(Service service) {
    List<Turbines.Tile> tiles = service.turbines().tiles();
    return tiles.stream().map(Turbines.Tile::farm).distinct().count() > 1
        ? List.of()
        : tiles.stream().map(Turbines.Tile::name).toList();
  }

  private static MutableHttpResponse<String> render(
      String template, Map<String, Object> parameters) {
    return HttpResponse.ok(Html.render("web/" + template + ".jte", parameters))
        .contentType("text/html; charset=utf-8")
        .header("Content-Security-Policy", POLICY);
  }
}
