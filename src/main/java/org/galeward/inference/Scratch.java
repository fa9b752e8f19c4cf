package org.galeward.inference;

/** Working memory that each thread reuses, so that evaluators stay immutable. */
final class Scratch {
  private static final ThreadLocal<double[]> ARRAYS = new ThreadLocal<>();

  private Scratch() {}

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
