package org.galeward.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bodies of the routes that change a job. */
public final class JobRequestJson {
  private JobRequestJson() {}

  public record Acknowledge(
      @Nullable String assignee,
      @Nullable String note,
      @Nullable String workOrder,
      @Nullable String plannedFor) {}

  public record Close(
      @Nullable String outcome,
      @Nullable String note,
      @Nullable String at,
      @Nullable List<@Nullable String> modes) {}

  public record Reopen(@Nullable String note) {}
}
