package org.galeward.web;

import java.util.List;
import java.util.Locale;
import org.galeward.service.Jobs;
import org.jspecify.annotations.Nullable;

/**
 * One part of the list of jobs.
 *
 * @param next the cursor of the next part
 * @param turbines the names that it can be narrowed to
 */
public record JobList(
    @Nullable String farm,
    Jobs.Filter filter,
    List<JobView> jobs,
    @Nullable String next,
    List<String> turbines) {
  /** Returns a selection as the API's {@code state} spells it. */
  public static String key(Jobs.Selection selection) {
    return selection == Jobs.Selection.NOT_CLOSED ? "" : selection.name().toLowerCase(Locale.ROOT);
  }

  public static String label(Jobs.Selection selection) {
    return switch (selection) {
      case NOT_CLOSED -> "Not closed";
      case OPEN -> "Not taken";
      case ACKNOWLEDGED -> "Acknowledged";
      case CLOSED -> "Closed";
      case ALL -> "All";
    };
  }

  public String export(String format) {
    return Links.to(
        "/v1/jobs",
        "state",
        key(filter.selection()),
        "farm",
        farm,
        "turbine",
        filter.turbine(),
        "format",
        format);
  }

  public String nextLink() {
    return Links.to(
        "/jobs",
        "state",
        key(filter.selection()),
        "farm",
        farm,
        "turbine",
        filter.turbine(),
        "cursor",
        next);
  }
}
