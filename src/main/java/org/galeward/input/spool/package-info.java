/** Keeps a large sheet's rows and their results on disk, between reading it and writing it. */
@NullMarked
package org.galeward.input.spool;

import org.jspecify.annotations.NullMarked;
