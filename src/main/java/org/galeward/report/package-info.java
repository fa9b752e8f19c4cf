/** Results as text, CSV, JSON and XLSX. */
@NullMarked
package org.galeward.report;

import org.jspecify.annotations.NullMarked;
