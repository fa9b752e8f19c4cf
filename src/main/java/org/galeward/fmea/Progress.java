package org.galeward.fmea;

/** Hears how far a long job has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  Progress NONE = (stage, done, total) -> {};

  void report(String stage, long done, long total);
}
