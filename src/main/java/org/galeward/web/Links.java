package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.galeward.service.Turbines;
import org.galeward.service.store.TurbineId;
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

  /** Returns a path whose first parameter names a turbine. The default farm goes without saying. */
  public static String about(
      String path, String parameter, TurbineId turbine, @Nullable Object... more) {
    return to(
        path,
        Stream.concat(
                Stream.of(parameter, turbine.name(), "farm", farm(turbine)), Arrays.stream(more))
            .toArray());
  }

  /** Returns the farm as an address names it. */
  public static String farm(TurbineId turbine) {
    return turbine.farm().equals(TurbineId.DEFAULT_FARM) ? "" : turbine.farm();
  }

  public static String turbine(TurbineId turbine) {
    return turbine(turbine, AsOf.NOW);
  }

  public static String turbine(TurbineId turbine, AsOf asOf) {
    return turbine.name().equals(Turbines.FARM)
        ? to("/grades", "farm", farm(turbine)) + "#farm"
        : about("/turbine", "name", turbine, "asOf", asOf.day());
  }

  /** Returns a name as one part of a path. */
  public static String segment(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }

  /** Returns the API's route for a mode's signals, to which a period can be appended. */
  static String signals(TurbineId turbine, String mode) {
    return to(
        "/v1/turbines/" + segment(turbine.name()) + "/signals",
        "mode",
        mode,
        "farm",
        farm(turbine));
  }
}
