package org.galeward.service.store;

import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/** Who answers for a change, and why it was made. Either may be unsaid. */
public record Attribution(@Nullable String name, @Nullable String reason) {
  public static final Attribution NONE = new Attribution(null, null);

  public Attribution {
    name = said("name", name, 200);
    reason = said("reason", reason, 4_000);
  }

  /** Returns a user's text without spaces at its ends, or null if it is blank. */
  public static @Nullable String said(String field, @Nullable String text, int most) {
    if (text != null && (text.length() > most || text.indexOf('\0') >= 0)) {
      throw new InputException(
          field, "it has over " + most + " characters, or is not text.", "Shorten it.");
    }
    return text == null || text.isBlank() ? null : text.strip();
  }
}
