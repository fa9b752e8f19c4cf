package org.galeward.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.galeward.http.Served;

/**
 * What made-up signals cost the service, by the size of the fleet and of its history, in a 1 GB
 * heap.
 */
public final class FleetSuite {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final int DAY = 144;
  private static final int BATCHES = 400;
  private static final int CYCLES = 5;
  private static final String HEADER =
      "turbine,time,power_kw,rotor_rpm,ambient_temp,main_bearing_temp,generator_housing_temp,generator_winding_temp,gearbox_oil_temp\n";

  private FleetSuite() {}

  public static void main(String[] args) throws Exception {
    Launch.seconds("1g", "--version");
    Path folder = Files.createTempDirectory("galeward-fleet");
    try {
      double few = oneTurbine(folder, 10);
      System.out.printf(
          "Ratio of the two: %.2f (target: 3, aim: 1.5)%n", oneTurbine(folder, 1_000) / few);
      for (int turbines : new int[] {100, 1_000, 10_000}) {
        cycle(folder, turbines);
      }
      lateDay(folder, 1);
      lateDay(folder, 5);
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static Served serve(Path store) throws Exception {
    return Served.start(Map.of("JAVA_OPTS", "-Xmx1g"), "--data=" + store);
  }

  /**
   * Each batch moves the fleet's present, which is the costly case. The first rounds warm the JVM
   * up.
   */
  private static double oneTurbine(Path folder, int turbines) throws Exception {
    try (Served service = serve(folder.resolve("one" + turbines))) {
      post(service, turbines, IntStream.range(0, 6));
      double least = Double.MAX_VALUE;
      for (int round = 0; round < 6; round++) {
        Duration before = service.cpu();
        IntStream.range(round * BATCHES, (round + 1) * BATCHES)
            .forEach(step -> post(service, 1, IntStream.of(6 + step)));
        least = Math.min(least, service.cpu().minus(before).toMillis() / (double) BATCHES);
      }
      System.out.printf("One turbine's row among %,5d: %.1f ms of CPU%n", turbines, least);
      return least;
    }
  }

  /** A cycle is one row of every turbine, and then the list of jobs. */
  private static void cycle(Path folder, int turbines) throws Exception {
    try (Served service = serve(folder.resolve("cycle" + turbines))) {
      int rounds = CYCLES + Math.max(1, 10_000 / turbines);
      double[] seconds = new double[rounds];
      for (int step = 0; step < rounds; step++) {
        seconds[step] = timed(service, turbines, IntStream.of(step));
      }
      double median = Arrays.stream(seconds).skip(rounds - CYCLES).sorted().toArray()[CYCLES / 2];
      System.out.printf(
          "A cycle of %,6d turbines: %6.2f s, %.2f ms a turbine; %s%n",
          turbines, median, 1_000 * median / turbines, heap(service));
    }
  }

  /** The history lacks some days, a week before its end and in its first month. */
  private static void lateDay(Path folder, int years) throws Exception {
    Path store = folder.resolve("history" + years);
    int days = 365 * years;
    List<Integer> late = List.of(days - 8, days - 10, days - 12, 20);
    try (Served service = serve(store)) {
      for (int year = 0; year < years; year++) {
        post(
            service,
            1,
            IntStream.range(year * 365 * DAY, (year + 1) * 365 * DAY)
                .filter(step -> !late.contains(step / DAY)));
      }
      double[] seconds =
          late.stream()
              .mapToDouble(day -> timed(service, 1, IntStream.range(day * DAY, (day + 1) * DAY)))
              .toArray();
      System.out.printf(
          "A late day in %d years: %.2f s from last week, %.2f s from the first month; %s%n",
          years, Arrays.stream(seconds).limit(3).sorted().toArray()[1], seconds[3], heap(service));
    }
    System.out.printf(
        "    %,d bytes stored for a turbine-year%n",
        FileUtils.sizeOfDirectory(store.toFile()) / years);
  }

  /** The last line of a histogram gives the bytes that survive a full collection. */
  private static String heap(Served service) throws IOException {
    Process histogram =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                "" + service.pid(),
                "GC.class_histogram")
            .start();
    String text = new String(histogram.getInputStream().readAllBytes(), UTF_8).strip();
    return (Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) >> 20) + " MB of live heap";
  }

  private static double timed(Served service, int turbines, IntStream steps) {
    long start = System.nanoTime();
    post(service, turbines, steps);
    service.get("/v1/jobs").expect(200);
    return (System.nanoTime() - start) / 1e9;
  }

  private static void post(Served service, int turbines, IntStream steps) {
    StringBuilder rows = new StringBuilder(HEADER);
    steps.forEach(
        step -> {
          SplittableRandom random = new SplittableRandom(step);
          double load = 0.5 + 0.45 * Math.sin(step / 50.0);
          double ambient = 12 + 4 * Math.sin(step * Math.PI / 72);
          for (int turbine = 0; turbine < turbines; turbine++) {
            rows.append('T').append(turbine).append(',').append(START.plusSeconds(600L * step));
            double hot = ambient + 12 + 20 * load;
            for (double value :
                new double[] {5_000 * load, 6 + 6 * load, ambient, hot, hot, hot, hot}) {
              rows.append(',').append(Math.round(value * random.nextDouble(9.8, 10.2)) / 10.0);
            }
            rows.append('\n');
          }
        });
    service.post("/v1/scada/signals", rows.toString()).expect(200);
  }
}
