package org.galeward.plumbing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works on a few batches at once, and hands their results over in order. */
public final class ParallelBatches {
  /** More threads would hold more batches in the heap, and then wait for the one that writes. */
  private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());

  private ParallelBatches() {}

  /** Runs the work for 0 up to the count. The first failure in that order is thrown. */
  public static <T> void inOrder(int count, IntFunction<T> work, Consumer<T> results) {
    if (count <= 1 || THREADS == 1) {
      IntStream.range(0, count).mapToObj(work).forEachOrdered(results);
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            THREADS,
            task -> {
              Thread thread = new Thread(task, "galeward-batch");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<T>> running = new ArrayDeque<>();
      for (int next = 0; next < count || !running.isEmpty(); ) {
        if (next < count && running.size() < 2 * THREADS) {
          int batch = next++;
          running.add(pool.submit(() -> work.apply(batch)));
        } else {
          results.accept(await(running.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Waits for a result, and throws a failure as it was thrown on the other thread. */
  public static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
