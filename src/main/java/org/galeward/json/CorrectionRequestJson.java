package org.galeward.json;

import org.jspecify.annotations.Nullable;

/** The bodies of the routes that correct a turbine. */
public final class CorrectionRequestJson {
  private CorrectionRequestJson() {}

  public record Rename(@Nullable String to) {}

  public record Retire(@Nullable String at) {}
}
