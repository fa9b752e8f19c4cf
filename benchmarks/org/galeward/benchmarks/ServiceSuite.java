package org.galeward.benchmarks;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.galeward.http.Served;
import org.galeward.service.store.Database;

/** {@code galeward serve} on SQLite, under a bounded load of made-up modes from loopback. */
public final class ServiceSuite {
  private static final int WARM_UP_ROUNDS = 20;
  private static final int ROUNDS = 15;
  private static final double SECONDS = 0.5;
  private static final int BATCH = 10_000;
  private static final int MODES_AN_ASSESSMENT = 10;
  private static final String NO_LIMIT = "--rate-limit=0";

  private ServiceSuite() {}

  public static void main(String[] args) throws Exception {
    Launch.seconds("1g", "--version");
    Path folder = Files.createTempDirectory("galeward-service");
    try {
      grading(folder.resolve("grading"));
      paging(folder.resolve("thousand"), folder.resolve("million"));
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static void grading(Path data) throws Exception {
    try (Served service = Served.start("--data=" + data, NO_LIMIT)) {
      int port = service.uri().getPort();
      double[] single =
          medians(new Load(port, 16, "/health", ""), new Load(port, 16, "/v1/grade", modes(1)));
      print("/health", single[0], "requests");
      print("/v1/grade, one mode", single[1], "requests");
      System.out.printf("Ratio: %.2f (target: 0.5 or more)%n", single[1] / single[0]);
      print(
          "/v1/grade, batches",
          BATCH * medians(new Load(port, 2, "/v1/grade", modes(BATCH)))[0],
          "modes");
    }
  }

  private static void paging(Path few, Path many) throws Exception {
    try (Served thousand = Served.start("--data=" + few, NO_LIMIT);
        Served million = Served.start("--data=" + many, NO_LIMIT)) {
      for (int stored = 0; stored < 1000; stored += MODES_AN_ASSESSMENT) {
        thousand.post("/v1/assessments", modes(MODES_AN_ASSESSMENT)).expect(201);
        million.post("/v1/assessments", modes(MODES_AN_ASSESSMENT)).expect(201);
      }
      long modes = multiplyByAThousand(many);
      String page = "/v1/assessments?limit=50";
      double[] rates =
          medians(
              new Load(thousand.uri().getPort(), 1, page, ""),
              new Load(million.uri().getPort(), 1, page, ""));
      print("latest page of 1000 modes", rates[0], "requests");
      print("latest page of " + modes + " modes", rates[1], "requests");
      System.out.printf("Ratio: %.2f (target: 1)%n", rates[1] / rates[0]);
    }
  }

  /** Copies the stored assessments under new ids, and returns the count of stored modes. */
  private static long multiplyByAThousand(Path data) {
    String columns =
        "rule_base, strategies, created_at, created_by, modes, top_risk, top_grade, answer, request";
    try (Database database = Database.sqlite(data)) {
      return database.write(
          handle -> {
            handle.execute(
                "WITH RECURSIVE copy (n) AS (SELECT 2 UNION ALL SELECT n + 1 FROM copy WHERE n < 1000)"
                    + " INSERT INTO assessment (id, "
                    + columns
                    + ") SELECT hex(randomblob(18)), "
                    + columns
                    + " FROM copy, assessment");
            return handle.select("SELECT SUM(modes) FROM assessment").mapTo(long.class).one();
          });
    }
  }

  /** Returns each load's median rate. They take turns, so that other work slows all alike. */
  private static double[] medians(Load... loads) throws InterruptedException, ExecutionException {
    double[][] rates = new double[loads.length][WARM_UP_ROUNDS + ROUNDS];
    for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (int i = 0; i < loads.length; i++) {
        rates[i][round] = loads[i].rate(SECONDS);
      }
    }
    return Arrays.stream(rates)
        .mapToDouble(all -> Arrays.stream(all).skip(WARM_UP_ROUNDS).sorted().toArray()[ROUNDS / 2])
        .toArray();
  }

  private static String modes(int count) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "{\"turbine\":\"T%s\",\"id\":\"FM%s\",\"severity\":%s,\"occurrence\":%s,\"detection\":%s}"
                    .formatted(i / 15, i % 15, score(random), score(random), score(random)))
        .collect(joining(",", "{\"failureModes\":[", "]}"));
  }

  private static double score(SplittableRandom random) {
    return random.nextInt(100, 1001) / 100.0;
  }

  private static void print(String job, double rate, String unit) {
    System.out.printf("%-32s %,10.0f %s/s%n", job, rate, unit);
  }
}
