/** Spools, batches, hashes and whole-or-nothing files. It knows nothing of wind farms. */
@NullMarked
package org.galeward.plumbing;

import org.jspecify.annotations.NullMarked;
