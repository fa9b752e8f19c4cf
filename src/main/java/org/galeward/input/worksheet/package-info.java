/** Turns the rows of engineers' tables into failure modes, criteria and judgements. */
@NullMarked
package org.galeward.input.worksheet;

import org.jspecify.annotations.NullMarked;
