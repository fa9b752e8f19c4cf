package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpResponse;
import java.util.Map;
import org.galeward.output.format.Html;
import org.galeward.output.format.Json;
import org.jspecify.annotations.Nullable;

/** Answers with a page, or with a part of one. */
final class Pages {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

  private Pages() {}

  /** Renders a template with alternating names and values, and with the {@code visit}. */
  static MutableHttpResponse<String> show(
      HttpRequest<?> request, String template, @Nullable Object... namesAndValues) {
    Map<String, Object> parameters = Json.object(namesAndValues);
    parameters.put("visit", Viewer.of(request));
    return HttpResponse.ok(Html.render(template, parameters))
        .contentType("text/html; charset=utf-8")
        .header("Content-Security-Policy", POLICY);
  }
}
