package org.galeward.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the catalogue's editor opens with.
 *
 * @param shipped the shipped catalogue that the text is; null if it is the farm's
 */
public record CatalogueView(String text, @Nullable String shipped, List<String> choices) {}
