package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trip to a turbine, with the ids of the modes to check while there. */
public record VisitJson(
    @Nullable String turbine, int withinDays, @Nullable Instant by, List<String> check) {}
