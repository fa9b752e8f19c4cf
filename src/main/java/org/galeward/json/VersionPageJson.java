package org.galeward.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Versions of the rule base, newest first.
 *
 * @param active the id of the active one
 * @param next the cursor of the next page, if there is one
 */
public record VersionPageJson(String active, List<VersionJson> ruleBases, @Nullable String next) {}
