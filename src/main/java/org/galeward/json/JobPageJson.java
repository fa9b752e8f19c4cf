package org.galeward.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Jobs: those that are not closed soonest first, and any others newest first.
 *
 * @param next the cursor of the next page, if there is one
 */
public record JobPageJson(List<TrackedJobJson> jobs, @Nullable String next) {}
