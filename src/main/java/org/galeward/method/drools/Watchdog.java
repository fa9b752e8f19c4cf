package org.galeward.method.drools;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a user's code on a daemon thread, and stops it once it is overdue. Java cannot stop a thread
 * from outside, so {@link StoppableCode} makes that code ask here whether it may go on.
 */
public final class Watchdog {
  private static final int CHECKS_PER_DEADLINE = 10;
  private static final int MAX_RUNAWAYS = 2;
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(1);
  private static final ThreadLocal<@Nullable Future<?>> JOB = new ThreadLocal<>();
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "galeward-strategy-rules");
            thread.setDaemon(true);
            return thread;
          });

  /** The ends of the jobs that were told to stop and have not, being in code that never asks. */
  private final Set<CountDownLatch> runaways = ConcurrentHashMap.newKeySet();

  Watchdog() {}

  /**
   * Returns true, or throws if this thread's job was given up. Only users' compiled rules call it.
   */
  public static boolean mayGoOn() {
    // Not the interrupt flag, which a rule clears when it catches an InterruptedException.
    Future<?> job = JOB.get();
    if (job != null && job.isCancelled()) {
      throw new CancellationException();
    }
    return true;
  }

  /** Returns whether so many jobs have run away that no more should start. */
  boolean isOverrun() {
    runaways.removeIf(end -> end.getCount() == 0);
    return runaways.size() >= MAX_RUNAWAYS;
  }

  /** Returns the job's result, or stops it once its progress has stood still for so long. */
  <T> T await(Supplier<T> job, IntSupplier progress, Supplier<Duration> deadline)
      throws TimeoutException {
    FutureTask<T> result = new FutureTask<>(job::get);
    CountDownLatch end = new CountDownLatch(1);
    THREADS.execute(
        () -> {
          JOB.set(result);
          result.run();
          JOB.remove();
          end.countDown();
        });
    try {
      int seen = 0;
      for (int idle = 0; idle < CHECKS_PER_DEADLINE; ) {
        try {
          return result.get(deadline.get().toNanos() / CHECKS_PER_DEADLINE, TimeUnit.NANOSECONDS);
        } catch (TimeoutException stillRunning) {
          int now = progress.getAsInt();
          idle = now == seen ? idle + 1 : 0;
          seen = now;
        }
      }
      result.cancel(true);
      if (!end.await(TIME_TO_STOP.toNanos(), TimeUnit.NANOSECONDS)) {
        runaways.add(end);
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
