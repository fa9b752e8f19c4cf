/** Evaluates a parsed rule base by Mamdani inference, and turns its result into a grade. */
@NullMarked
package org.galeward.method.inference;

import org.jspecify.annotations.NullMarked;
