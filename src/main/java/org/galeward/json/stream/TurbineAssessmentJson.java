package org.galeward.json.stream;

import java.time.Instant;
import java.util.List;
import org.galeward.json.AssessmentJson;
import org.galeward.json.JobJson;
import org.galeward.json.RuleBaseJson;
import org.galeward.json.StoredModeJson;
import org.jspecify.annotations.Nullable;

/**
 * A turbine's whole state.
 *
 * @param dataAt the time of its latest event or sample
 * @param strategies the hash of the strategy rules
 * @param at the fleet's present, from which the days of its jobs count
 * @param outranked what the data says of the modes whose posted scores are riskier, if there are
 *     any
 */
public record TurbineAssessmentJson(
    String turbine,
    @Nullable Instant dataAt,
    RuleBaseJson ruleBase,
    String strategies,
    List<AssessmentJson> assessments,
    String farm,
    @Nullable Instant at,
    List<JobJson> jobs,
    @Nullable List<StoredModeJson> outranked) {}
