package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored version of the rule base.
 *
 * @param model the model file that it was made from; empty for a user's own rules
 * @param activations newest first
 */
public record VersionJson(
    @JsonUnwrapped RuleBaseJson ruleBase,
    boolean active,
    Instant createdAt,
    String createdBy,
    String model,
    List<Activation> activations) {
  public record Activation(Instant at, String by, @Nullable String name, @Nullable String reason) {}

  /** Who answers for an activation, and why it is made. */
  public record Signing(@Nullable String name, @Nullable String reason) {}

  /** A version, with doubts about the model that was sent. */
  public record Created(@JsonUnwrapped VersionJson version, List<ProblemJson> warnings) {}

  /** A version, with its 125 rules if they come from a model. */
  public record WithRules(@JsonUnwrapped VersionJson version, List<Rule> rules) {}

  /** A rule by its three levels, each from 1 to 5. */
  public record Rule(
      int severity, int occurrence, int detection, double index, String grade, boolean pinned) {}

  /** The version that is now active, with the id of the one before it. */
  public record Activated(@JsonUnwrapped VersionJson version, String previous, int gradesChanged) {}
}
