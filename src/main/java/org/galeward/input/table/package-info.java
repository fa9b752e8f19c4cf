/**
 * Turns the bytes of a file into a header and rows. {@code TableFormats} lists the formats, each in
 * a package of its own.
 */
@NullMarked
package org.galeward.input.table;

import org.jspecify.annotations.NullMarked;
