package org.galeward.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows that a form above them can narrow.
 *
 * @param next the cursor of the next rows
 * @param turbines the names that it can be narrowed to
 */
public record ScopedList<T>(
    ListScope scope, List<T> rows, @Nullable String next, List<String> turbines) {}
