/** The vocabulary of an FMEA. With {@code Galeward}, this package is the supported Java API. */
@NullMarked
package org.galeward.fmea;

import org.jspecify.annotations.NullMarked;
