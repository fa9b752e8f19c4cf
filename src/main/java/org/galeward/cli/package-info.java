/** The command line. */
@NullMarked
package org.galeward.cli;

import org.jspecify.annotations.NullMarked;
