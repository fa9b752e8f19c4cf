package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of a batch of events or signals.
 *
 * @param fresh how many of its rows the store did not have
 * @param replayed how many turbines' stored data a late row made the service read again
 * @param conflicts how many values disagree with stored ones. Those stand, and the rows are left
 *     out.
 * @param removed how many stored rows it replaced, if it was to
 * @param notes what was read, and which parts of it were not used
 * @param effects what it would change, if it was only tried
 */
@JsonPropertyOrder({"rows", "new"})
public record IntakeJson(
    long rows,
    @JsonProperty("new") long fresh,
    long repeated,
    int replayed,
    long conflicts,
    @Nullable Long removed,
    List<String> farms,
    List<String> turbines,
    List<String> newTurbines,
    List<String> notes,
    List<ProblemJson> warnings,
    @Nullable Boolean dryRun,
    AuditJson.@Nullable Effects effects) {}
