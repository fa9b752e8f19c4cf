package org.galeward.scada.events;

import org.jspecify.annotations.Nullable;

/**
 * A failure mode in a catalogue.
 *
 * @param stops which stops it causes, besides those whose category or code is its id
 * @param warnings which events warn of it; if null, the log's warnings that {@code stops} matches
 * @param priorPerYear the stoppages expected of one turbine in a year
 */
public record ModeEntry(
    String id,
    @Nullable String assembly,
    @Nullable String name,
    EventMatch stops,
    @Nullable EventMatch warnings,
    @Nullable Double severity,
    @Nullable Double detection,
    @Nullable Double priorPerYear) {

  boolean isNamedBy(Event event) {
    return id.equalsIgnoreCase(event.category().strip())
        || id.equalsIgnoreCase(event.code().strip());
  }
}
