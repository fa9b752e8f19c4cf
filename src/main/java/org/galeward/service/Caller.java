package org.galeward.service;

import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/** Who asks, and the key under which a repeat of a write gets the first answer. */
public record Caller(String name, @Nullable String idempotencyKey) {
  public Caller {
    if (idempotencyKey != null && !idempotencyKey.matches("[ -~]{1,255}")) {
      throw new InputException(
          "Idempotency-Key", "the key must be 1 to 255 printable ASCII characters.", "Use a UUID.");
    }
  }
}
