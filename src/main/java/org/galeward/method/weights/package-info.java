/** Weights from pairwise judgements, by the fuzzy analytic hierarchy process. */
@NullMarked
package org.galeward.method.weights;

import org.jspecify.annotations.NullMarked;
