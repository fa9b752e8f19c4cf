/** Derives S, O and D from turbines' events and signals. It knows no file and no framework. */
@NullMarked
package org.galeward.scada;

import org.jspecify.annotations.NullMarked;
