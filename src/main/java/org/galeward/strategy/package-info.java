/** The facts that users' strategy and job rules match and insert. They are API. */
@NullMarked
package org.galeward.strategy;

import org.jspecify.annotations.NullMarked;
