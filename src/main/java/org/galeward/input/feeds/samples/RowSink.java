package org.galeward.input.feeds.samples;

/** Takes one turbine's rows of signals in time order, with their repeats and conflicts. */
@FunctionalInterface
public interface RowSink {
  /**
   * Takes a row.
   *
   * @param time seconds since 1970
   * @param shift 0, or in the repeated autumn hour the seconds to the row's other reading
   * @param values NaN where missing; the caller may reuse the array
   */
  void accept(long time, int shift, double[] values);
}
