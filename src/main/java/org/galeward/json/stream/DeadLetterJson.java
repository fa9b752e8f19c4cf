package org.galeward.json.stream;

import org.jspecify.annotations.Nullable;

/** A record that was refused, or else a turbine on which the rules failed. */
public record DeadLetterJson(
    @Nullable String topic,
    @Nullable Integer partition,
    @Nullable Long offset,
    @Nullable String value,
    @Nullable String turbine,
    String reason,
    String farm) {}
