package org.galeward.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What JMH measured for one benchmark.
 *
 * @param perSecond calls a second in the fastest iteration, since other load can only slow one
 * @param bytes bytes allocated in a call, as the median
 */
record Rate(double perSecond, double bytes) {
  /**
   * Runs a class's benchmarks, each on one thread in a JVM of its own. A result's key is the
   * method's name.
   */
  static Map<String, Rate> measure(Class<?> benchmarks, Map<String, String> parameters)
      throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    parameters.forEach(options::param);
    Runner runner =
        new Runner(
            options
                .include("^" + Pattern.quote(benchmarks.getCanonicalName() + "."))
                .mode(Mode.Throughput)
                .threads(1)
                .forks(1)
                .jvmArgsAppend("-XX:+UseSerialGC")
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(20)
                .measurementTime(TimeValue.milliseconds(100))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
    Map<String, Rate> rates = new HashMap<>();
    for (RunResult run : runner.run()) {
      rates.put(
          run.getPrimaryResult().getLabel(),
          new Rate(
              run.getPrimaryResult().getStatistics().getMax(),
              run.getSecondaryResults()
                  .get("gc.alloc.rate.norm")
                  .getStatistics()
                  .getPercentile(50)));
    }
    return rates;
  }
}
