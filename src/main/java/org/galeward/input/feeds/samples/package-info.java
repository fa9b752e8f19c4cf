/** Sorts rows of signals by turbine and time, and merges those of one instant. */
@NullMarked
package org.galeward.input.feeds.samples;

import org.jspecify.annotations.NullMarked;
