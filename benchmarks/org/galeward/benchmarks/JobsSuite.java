package org.galeward.benchmarks;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.galeward.http.Api;
import org.galeward.http.Served;

/**
 * The first screen and the list of jobs for 1,000 made-up turbines, with six weeks of history and
 * with a year. The data comes in week by week, so jobs open and clear as they would.
 */
public final class JobsSuite {
  private static final int TURBINES = 1_000;
  private static final int WARM_UP = 20;
  private static final int ROUNDS = 31;

  private JobsSuite() {}

  public static void main(String[] args) throws Exception {
    Launch.seconds("1g", "--version");
    Path folder = Files.createTempDirectory("galeward-jobs");
    try (Served weeks = Served.start("--data=" + folder.resolve("weeks"));
        Served year = Served.start("--data=" + folder.resolve("year"))) {
      feed(weeks, 6);
      feed(year, 52);
      for (String path : new String[] {"/", "/v1/jobs"}) {
        double[][] millis = new double[2][WARM_UP + ROUNDS];
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
          millis[0][round] = millis(weeks, path);
          millis[1][round] = millis(year, path);
        }
        System.out.printf(
            "%-10s six weeks %5.1f ms, a year %5.1f ms, ratio %.2f (target: 300 ms, and 1)%n",
            path, median(millis[0]), median(millis[1]), median(millis[1]) / median(millis[0]));
      }
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static void feed(Served service, int weeks) {
    Instant end = Instant.now();
    for (int ago = weeks; ago > 0; ago--) {
      Instant start = end.minus(Duration.ofDays(7L * ago));
      SplittableRandom random = new SplittableRandom(ago);
      String log =
          IntStream.range(0, 2 * TURBINES)
              .mapToObj(row -> stop(row / 2, start, random))
              .collect(joining("", "turbine,start,end,code,status\n", ""));
      service.post("/v1/scada/events", log).expect(200);
    }
    int closed = 0;
    for (String cursor = ""; cursor != null; ) {
      var page = service.get("/v1/jobs?state=closed" + cursor).expect(200);
      closed += page.get("jobs").size();
      cursor = page.has("next") ? "&cursor=" + page.get("next").asText() : null;
    }
    System.out.printf(
        "%s weeks: %s jobs listed, %s closed%n",
        weeks, service.get("/v1/jobs").expect(200).get("jobs").size(), closed);
  }

  private static String stop(int turbine, Instant week, SplittableRandom random) {
    Instant start = week.plus(Duration.ofMinutes(random.nextInt(6 * 24 * 60)));
    Instant end = start.plus(Duration.ofMinutes(10 + random.nextInt(600)));
    return "T%s,%s,%s,FM%s,stop\n".formatted(turbine, start, end, 1 + random.nextInt(15));
  }

  private static double millis(Served service, String path) {
    long start = System.nanoTime();
    Api.Reply reply = service.get(path);
    if (reply.status() != 200) {
      throw new IllegalStateException(reply.text());
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static double median(double[] rounds) {
    return Arrays.stream(rounds).skip(WARM_UP).sorted().toArray()[ROUNDS / 2];
  }
}
