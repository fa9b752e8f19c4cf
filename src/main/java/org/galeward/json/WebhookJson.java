package org.galeward.json;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a webhook's receiver gets.
 *
 * @param text one sentence or a few, for a chat channel
 * @param data a {@link TrackedJobJson}, a {@link RaisedGrade} or a {@link StaleTurbine}
 */
public record WebhookJson(String type, Instant timestamp, String text, Record data) {
  public record RaisedGrade(
      String farm,
      @Nullable String turbine,
      String mode,
      String previousGrade,
      String grade,
      @Decimals(Decimals.FULL) double risk) {}

  public record StaleTurbine(String farm, String turbine, @Nullable Instant dataAt) {}
}
