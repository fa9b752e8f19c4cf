package org.galeward.json;

import java.util.Map;
import org.galeward.method.rulebase.RuleBase;
import org.jspecify.annotations.Nullable;

/** What names a rule base. A user's own FCL has no weights, and its inference is {@code fcl}. */
public record RuleBaseJson(String id, @Nullable Map<String, Double> weights, String inference) {
  public static RuleBaseJson of(String id, @Nullable RuleBase rules) {
    return rules == null
        ? new RuleBaseJson(id, null, "fcl")
        : new RuleBaseJson(id, rules.weights().byName(), rules.model().inference().key());
  }
}
