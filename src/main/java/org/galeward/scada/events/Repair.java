package org.galeward.scada.events;

import java.time.Instant;

/**
 * Work that put a mode right on one turbine.
 *
 * @param replaced whether the part is new, and so has a new normal
 */
public record Repair(String mode, Instant time, boolean replaced) {}
