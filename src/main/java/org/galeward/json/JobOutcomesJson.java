package org.galeward.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the closed jobs ended, for each mode and kind. */
public record JobOutcomesJson(List<Tally> outcomes) {
  /**
   * A fault that matches no mode has a {@code message} in place of its {@code mode}.
   *
   * @param foundFault how many were repaired or replaced
   */
  public record Tally(
      String farm,
      @Nullable String mode,
      @Nullable String message,
      String kind,
      long closed,
      long foundFault,
      long repaired,
      long replaced,
      long noFault,
      long dismissed,
      long cleared) {}
}
