package org.galeward.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs {@code bin/galeward} as a user does, and times it from start to exit. */
final class Launch {
  private Launch() {}

  /** Returns the seconds that the command took in a heap of this size, such as {@code 512m}. */
  static double seconds(String heap, Object... args) throws IOException, InterruptedException {
    return secondsOf("bin/galeward", heap, args);
  }

  /** The same with another build's launcher. */
  static double secondsOf(String launcher, String heap, Object... args)
      throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.concat(Stream.of(launcher), Arrays.stream(args).map(Object::toString))
                    .toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.environment().put("JAVA_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process = command.start();
    if (!process.waitFor(20, TimeUnit.MINUTES) || process.exitValue() != 0) {
      process.destroyForcibly();
      throw new IllegalStateException("Failed: " + command.command());
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
