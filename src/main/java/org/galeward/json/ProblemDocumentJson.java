package org.galeward.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a request failed, after RFC 9457.
 *
 * @param type always about:blank
 * @param title the name of the status
 * @param requestId the request's id in the service's log
 * @param errors every fault that was found in the input
 */
public record ProblemDocumentJson(
    String type,
    String title,
    int status,
    String detail,
    String requestId,
    @Nullable List<ProblemJson> errors) {}
