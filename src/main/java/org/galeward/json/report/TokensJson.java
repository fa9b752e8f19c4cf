package org.galeward.json.report;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The API tokens, without their secrets. */
public record TokensJson(List<Token> tokens) {
  public record Token(
      String id,
      String name,
      String role,
      Instant created,
      @Nullable Instant revoked,
      @Nullable List<String> farms) {}
}
