/** Examines rule bases and rankings, to show how far they can be trusted. */
@NullMarked
package org.galeward.method.analysis;

import org.jspecify.annotations.NullMarked;
