/** The values of the stream's topics. */
@NullMarked
package org.galeward.json.stream;

import org.jspecify.annotations.NullMarked;
