package org.galeward.http;

import io.micronaut.core.naming.NameUtils;
import io.micronaut.http.HttpRequest;
import java.util.List;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.SettingWords;
import org.galeward.fmea.Text;

/** Words a setting as a query parameter, if the route takes it. */
public record QueryWords(List<String> parameters) implements SettingWords {
  private static final String ATTRIBUTE = "galeward.words";

  /** Returns the words of the parameters that the request's route has declared so far. */
  public static QueryWords of(HttpRequest<?> request) {
    return request.getAttribute(ATTRIBUTE).orElse(null) instanceof QueryWords words
        ? words
        : new QueryWords(List.of());
  }

  /**
   * Declares the route's parameters, and refuses any other: a misspelt one would change what is
   * stored.
   */
  public static void allowOnly(HttpRequest<?> request, String... parameters) {
    List<String> known = List.of(parameters);
    request.setAttribute(ATTRIBUTE, new QueryWords(known));
    String fix = "It takes " + (known.isEmpty() ? "none" : String.join(", ", known)) + ".";
    List<Problem> unknown =
        request.getParameters().names().stream()
            .filter(name -> !known.contains(name))
            .map(
                name ->
                    new Problem(
                        "the query", "this route has no parameter " + Text.quote(name) + ".", fix))
            .toList();
    if (!unknown.isEmpty()) {
      throw new InputException(unknown);
    }
  }

  @Override
  public String name(Setting setting, String value) {
    return switch (setting) {
      case CATALOGUE -> ("--catalogue " + value).strip();
      case FILL_DOWN, REPLACE, SKIP_INVALID -> "?" + parameter(setting) + "=true";
      default ->
          "?" + parameter(setting) + (value.isEmpty() ? "" : "=" + value.replace("+", "%2B"));
    };
  }

  @Override
  public boolean offers(Setting setting) {
    return setting == Setting.CATALOGUE || parameters.contains(parameter(setting));
  }

  /** Words a problem. As a place, a parameter stands without its question mark. */
  Problem worded(Problem problem) {
    Setting place = problem.setting();
    return new Problem(
        place == null ? problem.place() : parameter(place),
        problem.cause(),
        problem.remedy().worded(this));
  }

  private static String parameter(Setting setting) {
    return NameUtils.camelCase(setting.words("-"));
  }
}
