package org.galeward.scada.signals;

/** Takes one turbine's samples in time order. */
@FunctionalInterface
public interface SampleSink {
  /**
   * Takes a sample.
   *
   * @param values one for each of {@link SignalLayout#names}, NaN where missing; the caller may
   *     reuse the array
   */
  void accept(long epochSecond, double[] values);
}
