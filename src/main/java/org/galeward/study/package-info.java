/** The use cases that rank by any method, and ask how far a ranking holds. */
@NullMarked
package org.galeward.study;

import org.jspecify.annotations.NullMarked;
