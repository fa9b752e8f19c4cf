/** Compiles rule files, and runs them through Drools to choose strategies and raise jobs. */
@NullMarked
package org.galeward.method.drools;

import org.jspecify.annotations.NullMarked;
