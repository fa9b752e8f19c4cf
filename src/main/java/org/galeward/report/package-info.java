/** Results as text, CSV and JSON. */
@NullMarked
package org.galeward.report;

import org.jspecify.annotations.NullMarked;
