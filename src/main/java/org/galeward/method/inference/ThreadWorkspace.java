package org.galeward.method.inference;

/** Working memory that each thread reuses, so that evaluators stay immutable. */
final class ThreadWorkspace {
  private static final ThreadLocal<double[]> ARRAYS = new ThreadLocal<>();

  private ThreadWorkspace() {}

  /** Returns this thread's array, with at least this length and with any content. */
  static double[] of(int length) {
    double[] array = ARRAYS.get();
    if (array == null || array.length < length) {
      array = new double[length];
      ARRAYS.set(array);
    }
    return array;
  }
}
