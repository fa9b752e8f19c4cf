package org.galeward.json;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What needs a crew.
 *
 * @param at the fleet's present, from which the days count
 */
public record JobsJson(@Nullable Instant at, List<JobJson> jobs, List<VisitJson> visits) {}
