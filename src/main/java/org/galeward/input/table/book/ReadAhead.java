package org.galeward.input.table.book;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Parses the next batch of rows on another core while this one is used. A short file needs none.
 */
public final class ReadAhead implements Rows {
  private static final int BATCH_BYTES = 1 << 20;
  private static final int ROW_BYTES = 80;

  /** A failure comes after the rows that were read before it. */
  private record Batch(List<Row> rows, boolean last, @Nullable Exception failure) {}

  private final Rows source;
  private Batch batch = new Batch(List.of(), false, null);
  private int at;
  private @Nullable ExecutorService thread;
  private @Nullable CompletableFuture<Batch> coming;

  public ReadAhead(Rows source) {
    this.source = source;
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (at == batch.rows().size()) {
      if (batch.failure() instanceof IOException failure) {
        throw failure;
      }
      if (batch.failure() instanceof RuntimeException failure) {
        throw failure;
      }
      if (batch.last()) {
        return null;
      }
      batch = coming == null ? read() : await(coming);
      at = 0;
      coming = batch.last() ? null : CompletableFuture.supplyAsync(this::read, thread());
    }
    return batch.rows().get(at++);
  }

  private ExecutorService thread() {
    if (thread == null) {
      thread =
          Executors.newSingleThreadExecutor(
              task -> {
                Thread reader = new Thread(task, "galeward-read");
                reader.setDaemon(true);
                return reader;
              });
    }
    return thread;
  }

  private static Batch await(CompletableFuture<Batch> batch) {
    try {
      return batch.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private Batch read() {
    List<Row> rows = new ArrayList<>();
    try {
      for (int bytes = 0; bytes < BATCH_BYTES; ) {
        Row row = source.next();
        if (row == null) {
          return new Batch(rows, true, null);
        }
        rows.add(row);
        bytes += ROW_BYTES + (row.cells() instanceof Cells cells ? cells.bytes() : 0);
      }
      return new Batch(rows, false, null);
    } catch (IOException | RuntimeException e) {
      return new Batch(rows, true, e);
    }
  }

  @Override
  public void close() throws IOException {
    try (source) {
      if (thread != null) {
        thread.shutdown();
      }
      if (coming != null) {
        await(coming);
      }
    }
  }
}
