/** Zip archives, as the files that they hold. */
@NullMarked
package org.galeward.input.table.zip;

import org.jspecify.annotations.NullMarked;
