/** Writes XLSX, either new or into the user's own workbook. */
@NullMarked
package org.galeward.output.workbook;

import org.jspecify.annotations.NullMarked;
