package org.galeward.service.store;

import java.time.Instant;
import java.util.List;

/** The repair that closing a job recorded, as one event for each mode. It is stored as JSON. */
public record JobRepair(Instant at, List<String> modes) {}
