/** Examines rule bases and rankings, to show how far they can be trusted. */
@NullMarked
package org.galeward.analysis;

import org.jspecify.annotations.NullMarked;
