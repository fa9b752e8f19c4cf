package org.galeward.json;

import java.time.Instant;
import java.util.List;

/**
 * A stored assessment, run again with its own rules, with the reasons for each grade.
 *
 * @param replayedIdentically whether every risk, grade, rank, strategy and action came out as
 *     stored
 * @param notExplained how many modes were left out, after the riskiest 1,000
 */
public record ReplayJson(
    String id,
    Instant createdAt,
    String createdBy,
    String strategies,
    boolean replayedIdentically,
    int notExplained,
    RuleBaseJson ruleBase,
    List<AssessmentJson> assessments) {}
