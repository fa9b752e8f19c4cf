package org.galeward.service;

import java.util.function.Supplier;
import org.galeward.service.store.IdempotencyTable;

/**
 * Who asks for a write, and how they are answered.
 *
 * @param <R> the result of the write
 * @param <A> the answer that the caller's front door makes of it
 */
public interface Caller<R, A> {
  String name();

  /**
   * Is called within the write's transaction, so that a door can keep its answer together with the
   * write, or give one that it kept and leave the write undone.
   */
  A answer(Supplier<R> write, IdempotencyTable kept);

  /** Returns a caller whose answer is the result itself. */
  static <R> Caller<R, R> named(String name) {
    return new Caller<>() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public R answer(Supplier<R> write, IdempotencyTable kept) {
        return write.get();
      }
    };
  }
}
