/** Turns a turbine's alarms into stoppages, and stoppages into scores. */
@NullMarked
package org.galeward.scada.events;

import org.jspecify.annotations.NullMarked;
