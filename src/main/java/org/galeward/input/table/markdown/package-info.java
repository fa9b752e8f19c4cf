/** The tables in a Markdown document. */
@NullMarked
package org.galeward.input.table.markdown;

import org.jspecify.annotations.NullMarked;
