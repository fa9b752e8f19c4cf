/**
 * XLSX, read by our own streaming code because the heap needs it. POI's workbook holds every cell
 * on the heap, and its event reader still holds every shared string and style. Here cells and
 * strings move to temporary files, and each part is held to a limit as it inflates.
 */
@NullMarked
package org.galeward.input.table.xlsx;

import org.jspecify.annotations.NullMarked;
