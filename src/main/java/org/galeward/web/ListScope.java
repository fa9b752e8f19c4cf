package org.galeward.web;

import io.micronaut.http.HttpRequest;
import java.time.LocalDate;
import org.galeward.scada.events.Period;
import org.jspecify.annotations.Nullable;

/**
 * The farm, the turbine and the days that a list is narrowed to. What is null is left open.
 *
 * @param to included
 */
public record ListScope(
    @Nullable String farm,
    @Nullable String turbine,
    @Nullable LocalDate from,
    @Nullable LocalDate to) {
  static ListScope of(HttpRequest<?> request) {
    ListScope scope =
        new ListScope(
            FarmChoice.of(request).chosen(),
            Pages.parameter(request, "turbine"),
            Days.parameter(request, "from"),
            Days.parameter(request, "to"));
    if (scope.from != null && scope.to != null && scope.from.isAfter(scope.to)) {
      return new ListScope(scope.farm, scope.turbine, scope.to, scope.from);
    }
    return scope;
  }

  Period period() {
    return new Period(
        from == null ? null : Days.start(from), to == null ? null : Days.start(to.plusDays(1)));
  }

  public String query() {
    return at(null);
  }

  /** Returns the query of the part of the list that starts at a cursor. */
  public String at(@Nullable String cursor) {
    return Links.to("", "farm", farm, "turbine", turbine, "from", from, "to", to, "cursor", cursor);
  }
}
