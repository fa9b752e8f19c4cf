/** The tables, text and charts of which a result is made, in no format yet. */
@NullMarked
package org.galeward.output.document;

import org.jspecify.annotations.NullMarked;
