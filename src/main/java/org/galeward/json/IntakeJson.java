package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;

/**
 * What came of a batch of events or signals.
 *
 * @param fresh how many of its rows the store did not have
 * @param replayed how many times a late row made the service read a turbine's stored data again
 */
@JsonPropertyOrder({"rows", "new"})
public record IntakeJson(
    long rows,
    @JsonProperty("new") long fresh,
    long repeated,
    int replayed,
    List<String> turbines,
    List<ProblemJson> warnings) {}
