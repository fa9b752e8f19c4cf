package org.galeward.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turbines, by name.
 *
 * @param next the cursor of the next page, if there is one
 */
public record TurbinePageJson(List<TurbineJson> turbines, @Nullable String next) {}
