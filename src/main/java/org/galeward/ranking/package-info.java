/** Orders failure modes by risk. */
@NullMarked
package org.galeward.ranking;

import org.jspecify.annotations.NullMarked;
