/** The pages that {@code serve} shows at its root. */
@NullMarked
package org.galeward.web;

import org.jspecify.annotations.NullMarked;
