/** JSON and JSON Lines, with an object for each row. */
@NullMarked
package org.galeward.input.table.json;

import org.jspecify.annotations.NullMarked;
