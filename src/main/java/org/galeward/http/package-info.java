/** The HTTP service: its routes, its guards and its operations. */
@NullMarked
package org.galeward.http;

import org.jspecify.annotations.NullMarked;
