package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An assessed worksheet that the service keeps.
 *
 * @param farm absent from an answer that was stored before there were farms
 * @param createdBy the name of the caller's token
 * @param strategies the SHA-256 of the strategy rules
 * @param options how the worksheet was to be read
 */
public record SavedAssessmentJson(
    String id,
    @Nullable String farm,
    Instant createdAt,
    String createdBy,
    String strategies,
    @Nullable Map<String, String> options,
    @JsonUnwrapped AssessmentsJson result) {}
