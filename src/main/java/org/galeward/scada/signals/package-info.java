/** Watches a turbine's signals for limits, drift and bad data. */
@NullMarked
package org.galeward.scada.signals;

import org.jspecify.annotations.NullMarked;
