/** The facade. With {@code org.galeward.fmea}, it is the supported Java API. */
@NullMarked
package org.galeward;

import org.jspecify.annotations.NullMarked;
