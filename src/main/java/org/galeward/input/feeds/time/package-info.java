/** Times and durations, as turbines and people write them. */
@NullMarked
package org.galeward.input.feeds.time;

import org.jspecify.annotations.NullMarked;
