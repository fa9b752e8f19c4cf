package org.galeward.web;

import java.util.Map;
import org.galeward.service.TrustStudy;
import org.jspecify.annotations.Nullable;

/**
 * A study of one subject, and the others on offer.
 *
 * @param subjects the title of each, by its key
 * @param trust null if there are no modes to study
 */
public record TrustView(
    Map<String, String> subjects,
    @Nullable String chosen,
    boolean stale,
    @Nullable TrustStudy trust) {}
