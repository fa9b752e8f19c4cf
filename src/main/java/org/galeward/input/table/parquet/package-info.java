/** Parquet files, read a page at a time by Apache's decoders, without Hadoop. */
@NullMarked
package org.galeward.input.table.parquet;

import org.jspecify.annotations.NullMarked;
