/** Turns the bytes of a file into rows, whatever its format. */
@NullMarked
package org.galeward.input.table;

import org.jspecify.annotations.NullMarked;
