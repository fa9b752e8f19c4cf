package org.galeward.benchmarks.soak;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Something of the deployment that can fail. */
interface Part {
  String name();

  boolean isReady() throws IOException;

  /** Ends it with no chance to tidy up, and starts it again. */
  void crash() throws IOException;

  /** Returns its processes, parents first. */
  List<ProcessHandle> processes() throws IOException;

  default void freeze(Duration time) throws IOException, InterruptedException {
    List<ProcessHandle> frozen = processes();
    try {
      signal("STOP", frozen);
      Thread.sleep(time.toMillis());
    } finally {
      signal("CONT", frozen);
    }
  }

  private static void signal(String name, List<ProcessHandle> processes) throws IOException {
    String ids =
        processes.stream().map(process -> Long.toString(process.pid())).collect(joining(" "));
    new ProcessBuilder("sh", "-c", "kill -" + name + " " + ids).start().onExit().join();
  }
}
