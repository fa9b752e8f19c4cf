package org.galeward.json.stream;

import java.time.Instant;
import java.util.List;
import org.galeward.json.AssessmentJson;
import org.galeward.json.RuleBaseJson;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's whole state.
 *
 * @param dataAt the time of its latest event or sample
 * @param strategies the hash of the strategy rules
 */
public record TurbineAssessmentJson(
    String turbine,
    @Nullable Instant dataAt,
    RuleBaseJson ruleBase,
    String strategies,
    List<AssessmentJson> assessments) {}
