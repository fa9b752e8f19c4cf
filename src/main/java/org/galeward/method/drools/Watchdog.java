package org.galeward.method.drools;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** Runs a user's code on a daemon thread, so that code which never returns holds nobody up. */
final class Watchdog {
  private static final int CHECKS_PER_DEADLINE = 10;
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "galeward-strategy-rules");
            thread.setDaemon(true);
            return thread;
          });

  private Watchdog() {}

  /** Returns the job's result, or interrupts it once its progress has stood still for so long. */
  static <T> T await(Supplier<T> job, IntSupplier progress, Duration deadline)
      throws TimeoutException {
    Future<T> result = THREADS.submit(job::get);
    try {
      int seen = 0;
      for (int idle = 0; idle < CHECKS_PER_DEADLINE; ) {
        try {
          return result.get(deadline.toNanos() / CHECKS_PER_DEADLINE, TimeUnit.NANOSECONDS);
        } catch (TimeoutException stillRunning) {
          int now = progress.getAsInt();
          idle = now == seen ? idle + 1 : 0;
          seen = now;
        }
      }
      throw new TimeoutException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted while waiting for the strategy rules", e);
    } finally {
      result.cancel(true);
    }
  }
}
