package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Objects;
import java.util.StringJoiner;
import org.galeward.service.Turbines;
import org.jspecify.annotations.Nullable;

/** The addresses of the pages. */
public final class Links {
  private Links() {}

  /**
   * Returns a path with parameters, given as names and values in turn. Null and empty values are
   * left out.
   */
  public static String to(String path, @Nullable Object... parameters) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (int i = 0; i < parameters.length; i += 2) {
      String value = Objects.toString(parameters[i + 1], "");
      if (!value.isEmpty()) {
        query.add(parameters[i] + "=" + URLEncoder.encode(value, UTF_8));
      }
    }
    return path + query;
  }

  public static String turbine(String name) {
    return turbine(name, AsOf.NOW);
  }

  public static String turbine(String name, AsOf asOf) {
    return name.equals(Turbines.FARM)
        ? "/grades#farm"
        : to("/turbine", "name", name, "asOf", asOf.day());
  }

  /** Returns the API's route for a mode's signals, to which a period can be appended. */
  static String signals(String turbine, String mode) {
    return to(
        "/v1/turbines/" + URLEncoder.encode(turbine, UTF_8).replace("+", "%20") + "/signals",
        "mode",
        mode);
  }
}
