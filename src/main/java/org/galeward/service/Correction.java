package org.galeward.service;

import java.util.function.BiFunction;

/**
 * A change that an admin may first try. {@link Corrections} makes it, or rehearses it.
 *
 * @param <R> what it says that it did
 */
public final class Correction<R> {
  private final BiFunction<Updates, String, R> work;

  /** The work is given the name of whoever asked for it. */
  Correction(BiFunction<Updates, String, R> work) {
    this.work = work;
  }

  R make(Updates updates, String by) {
    return work.apply(updates, by);
  }
}
