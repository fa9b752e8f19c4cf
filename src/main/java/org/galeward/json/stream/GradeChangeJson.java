package org.galeward.json.stream;

import java.time.Instant;
import org.galeward.json.Decimals;
import org.jspecify.annotations.Nullable;

/** A mode's new grade. Its first has no previous one. */
public record GradeChangeJson(
    String turbine,
    String id,
    @Nullable String previousGrade,
    String grade,
    @Decimals(Decimals.FULL) double risk,
    String strategy,
    RuleBaseId ruleBase,
    @Nullable Instant dataAt,
    String farm) {
  public record RuleBaseId(String id) {}
}
