package org.galeward.scada;

import org.galeward.scada.events.EventRules;
import org.galeward.scada.signals.SignalRules;

/**
 * A fleet's failure modes, and how its logs and signals speak of them. See
 * docs/reference/catalogue-file.md.
 */
public record Catalogue(String name, EventRules events, SignalRules signals) {}
