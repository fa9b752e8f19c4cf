package org.galeward.http;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapIT {
  @Test
  void eightLargestSheetsAtOnceFitInHalfAGigabyte(@TempDir Path data) throws Exception {
    String sheet =
        IntStream.range(0, 99_000)
            .mapToObj(
                i ->
                    i
                        + ","
                        + (1 + i % 10)
                        + ","
                        + (1 + i / 10 % 10)
                        + ","
                        + (1 + i / 100 % 10)
                        + "\n")
            .collect(joining("", "id,S,O,D\n", ""));
    ExecutorService callers = Executors.newFixedThreadPool(8);
    try (Served served = Served.start(Map.of("JAVA_OPTS", "-Xmx512m"), "--data=" + data)) {
      Callable<String> post =
          () -> {
            Api.Reply reply = served.post("/v1/assessments", sheet);
            return reply.status() + " " + reply.header("Retry-After");
          };
      List<String> answers = new ArrayList<>();
      for (Future<String> answer : callers.invokeAll(Collections.nCopies(8, post))) {
        answers.add(answer.get());
      }

      assertThat(answers).contains("201 ").isSubsetOf("201 ", "429 1");
      assertThat(served.log()).doesNotContain("OutOfMemoryError");
    } finally {
      callers.shutdownNow();
    }
  }
}
