package org.galeward.method.analysis;

import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;

/**
 * Where a simulation gets its random numbers and its threads. Each numbered piece of work has a
 * generator of its own, so the threads cannot change a result.
 */
public record Sampling(long seed, int threads) {
  public static final long DEFAULT_SEED = 1;
  public static final int MAX_THREADS = 256;

  public Sampling {
    requireCount(Setting.THREADS, threads, MAX_THREADS);
  }

  /** Returns a sampling on all cores. */
  public static Sampling of(long seed) {
    return new Sampling(seed, Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  SplittableRandom random(int piece) {
    // The seed is scrambled first, or seeds 1 and 2 would share all but one of their pieces.
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + piece).split();
  }

  /** Does the work for 0 up to the count, in any order, and waits for it. */
  void each(int count, IntConsumer work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      pool.submit(() -> IntStream.range(0, count).parallel().forEach(work)).join();
    } finally {
      pool.shutdownNow();
    }
  }

  static void requireCount(Setting setting, long count, long most) {
    if (count < 1 || count > most) {
      throw new InputException(
          setting,
          "the number of "
              + setting.words(" ")
              + " is "
              + count
              + ", but must be from 1 to "
              + most
              + ".",
          Fix.say("Give a number in that range."));
    }
  }

  /** Refuses a job whose repeats times modes are over a limit. */
  static void requireRoom(Setting setting, long count, int modes, long limit) {
    if (modes == 0) {
      throw new InputException("", "there are no failure modes.", "Give at least one.");
    }
    if (count * modes > limit) {
      throw new InputException(
          setting,
          count
              + " "
              + setting.words(" ")
              + " of "
              + modes
              + " failure modes are over the limit of "
              + limit
              + " for their product.",
          Fix.set(setting, Long.toString(limit / modes)).and(" or fewer, or split the file."));
    }
  }
}
