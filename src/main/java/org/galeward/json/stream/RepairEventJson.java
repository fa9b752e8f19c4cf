package org.galeward.json.stream;

import java.time.Instant;

/** A repair as a record of the topic of events, in the plain layout. The code is the mode's id. */
public record RepairEventJson(Instant start, String code, String status) {}
