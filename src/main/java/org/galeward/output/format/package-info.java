/** Writes a result for a terminal, or as CSV, JSON, XLSX or HTML. */
@NullMarked
package org.galeward.output.format;

import org.jspecify.annotations.NullMarked;
