/** One Jackson record for each document that Galeward reads or writes. */
@NullMarked
package org.galeward.json;

import org.jspecify.annotations.NullMarked;
