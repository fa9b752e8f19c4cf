/** The documents that only reports write. */
@NullMarked
package org.galeward.json.report;

import org.jspecify.annotations.NullMarked;
