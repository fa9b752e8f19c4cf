/** Finds the header of a worksheet, and what each of its columns means. */
@NullMarked
package org.galeward.input.worksheet.header;

import org.jspecify.annotations.NullMarked;
