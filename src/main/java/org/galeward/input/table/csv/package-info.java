/** Delimited text, in any of the dialects that spreadsheets and loggers write. */
@NullMarked
package org.galeward.input.table.csv;

import org.jspecify.annotations.NullMarked;
