package org.galeward.json.report;

import java.util.Map;
import org.galeward.json.RuleBaseJson;

/** How often each mode ended a run of the collapse simulation. */
public record CollapseJson(
    RuleBaseJson ruleBase,
    double threshold,
    int runs,
    long seed,
    Map<String, Double> frequencies,
    String note) {}
