/** Named bytes, and the text or the gzipped content that they hold. */
@NullMarked
package org.galeward.input.source;

import org.jspecify.annotations.NullMarked;
