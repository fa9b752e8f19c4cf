/** Reads tables from users' files, and finds the failure modes in them. */
@NullMarked
package org.galeward.table;

import org.jspecify.annotations.NullMarked;
