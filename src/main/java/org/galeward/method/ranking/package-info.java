/** Orders failure modes by risk. */
@NullMarked
package org.galeward.method.ranking;

import org.jspecify.annotations.NullMarked;
