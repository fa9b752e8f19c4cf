/**
 * Tables for ranking on criteria of the user's own: the criteria, their judgements and the scores.
 */
@NullMarked
package org.galeward.input.criteria;

import org.jspecify.annotations.NullMarked;
