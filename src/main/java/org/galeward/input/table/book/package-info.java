/** What every format gives: sheets of rows of text. */
@NullMarked
package org.galeward.input.table.book;

import org.jspecify.annotations.NullMarked;
