/** What each result says. */
@NullMarked
package org.galeward.output.report;

import org.jspecify.annotations.NullMarked;
