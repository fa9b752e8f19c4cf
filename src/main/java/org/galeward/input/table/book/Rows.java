package org.galeward.input.table.book;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of one file in order, the header among them. */
public interface Rows extends Closeable {
  /** Returns the next row, or null after the last. */
  @Nullable Row next() throws IOException;
}
