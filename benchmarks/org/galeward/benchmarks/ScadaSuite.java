package org.galeward.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.galeward.input.config.CatalogueFile;

/**
 * The whole {@code scada score} command on made-up signals in EDP's layout, in a 512 MB heap. With
 * {@code duckdb} on the path it also times a zip, a tall table and Parquet, beside DuckDB merely
 * loading each.
 */
public final class ScadaSuite {
  private static final Instant START = Instant.parse("2017-01-01T00:00:00Z");
  private static final String HEAP = "512m";
  private static final int ROUNDS = 5;
  private static final int STEPS = 365 * 144;
  private static final List<String> TEMPERATURES =
      List.of(
          "Gen_Bear",
          "Gen_Bear2",
          "Gen_Phase1",
          "Gen_Phase2",
          "Gen_Phase3",
          "Gen_SlipRing",
          "Hyd_Oil",
          "Gear_Oil",
          "Gear_Bear",
          "Nac",
          "HVTrafo_Phase1",
          "HVTrafo_Phase2",
          "HVTrafo_Phase3",
          "Grd_InverterPhase1",
          "Cont_Top",
          "Cont_Hub",
          "Cont_VCP",
          "Spin",
          "Grd_RtrInvPhase1",
          "Grd_RtrInvPhase2",
          "Grd_RtrInvPhase3",
          "Grd_Busbar");

  private ScadaSuite() {}

  /** The arguments are the turbines of the larger run, and another build's launcher to compare. */
  public static void main(String[] args) throws Exception {
    int turbines = args.length > 0 ? Integer.parseInt(args[0]) : 80;
    Path folder = Files.createTempDirectory("galeward-signals");
    Path file = folder.resolve("signals.csv");
    try {
      Launch.seconds(HEAP, "--version");
      double tenth = run(file, Math.max(1, turbines / 10));
      System.out.printf("Ratio of the two times: %.1f%n", run(file, turbines) / tenth);
      if (args.length > 1) {
        compare(
            "CSV, beside the other build",
            file,
            () -> Launch.secondsOf(args[1], HEAP, score(file)));
      }
      if (new ProcessBuilder("sh", "-c", "command -v duckdb").start().waitFor() == 0) {
        compareForms(folder);
      }
    } finally {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }

  private static void compareForms(Path folder) throws Exception {
    String watched =
        String.join(", ", CatalogueFile.shipped("edp").orElseThrow().signals().layout().names());
    shell(folder, "duckdb -c \"COPY (FROM 'signals.csv') TO 'signals.parquet'\"");
    shell(
        folder,
        "duckdb -c \"COPY (UNPIVOT (SELECT Turbine_ID, Timestamp, %s FROM read_csv('signals.csv', all_varchar = true)) ON %<s INTO NAME signal VALUE value) TO 'tall.csv'\""
            .formatted(watched));
    try (ZipOutputStream zip =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve("signals.zip"))))) {
      zip.setLevel(3);
      zip.putNextEntry(new ZipEntry("signals.csv"));
      Files.copy(folder.resolve("signals.csv"), zip);
    }
    for (String name : List.of("signals.csv", "signals.zip", "tall.csv", "signals.parquet")) {
      String load =
          name.endsWith(".zip")
              ? "unzip -p signals.zip | duckdb -c \"CREATE TABLE t AS FROM read_csv('/dev/stdin')\""
              : "duckdb -c \"CREATE TABLE t AS FROM '" + name + "'\"";
      compare(name + ", beside DuckDB's load", folder.resolve(name), () -> shell(folder, load));
    }
  }

  private static double shell(Path folder, String command)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    if (new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IllegalStateException("Failed: " + command);
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static Object[] score(Path file) {
    return new Object[] {"scada", "score", "--catalogue", "edp", "--signals", file};
  }

  /** Takes turns with another program, and compares the medians. */
  private static void compare(String title, Path file, Callable<Double> other) throws Exception {
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ours[round] = Launch.seconds(HEAP, score(file));
      theirs[round] = other.call();
    }
    Arrays.sort(ours);
    Arrays.sort(theirs);
    System.out.printf(
        "%-38s %,5d MB %6.2f s against %6.2f s: a ratio of %.2f%n",
        title,
        Files.size(file) >> 20,
        ours[ROUNDS / 2],
        theirs[ROUNDS / 2],
        ours[ROUNDS / 2] / theirs[ROUNDS / 2]);
  }

  private static double run(Path file, int turbines) throws IOException, InterruptedException {
    write(file, turbines);
    double seconds = Launch.seconds(HEAP, score(file));
    long rows = (long) turbines * STEPS;
    System.out.printf(
        "%4d turbines %,11d rows %8.2f s %,10.0f rows/s%n",
        turbines, rows, seconds, rows / seconds);
    return seconds;
  }

  /** Writes a year of rows with the turbines interleaved. Temperatures follow power, with a lag. */
  private static void write(Path file, int turbines) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    double wind = 8;
    double heat = 0;
    StringBuilder row = new StringBuilder();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(
          "Turbine_ID,Timestamp,Amb_WindSpeed_Avg,Gen_RPM_Avg,Grd_Prod_Pwr_Avg,Amb_Temp_Avg,"
              + String.join("_Temp_Avg,", TEMPERATURES)
              + "_Temp_Avg,Cont_VCP_ChokcoilTemp_Avg,Cont_VCP_WtrTemp_Avg\n");
      for (int step = 0; step < STEPS; step++) {
        String time = START.plusSeconds(600L * step).toString().replace("Z", "+00:00");
        wind = Math.abs(wind + 0.02 * (8 - wind) + random.nextDouble(-1, 1));
        double load = Math.min(1, Math.pow(wind / 12, 3));
        heat += 0.15 * (load - heat);
        int ambient =
            (int)
                (18 + 4 * Math.sin(step * Math.PI / 72) + 5 * Math.sin(step * 4 * Math.PI / STEPS));
        for (int turbine = 1; turbine <= turbines; turbine++) {
          row.setLength(0);
          row.append('T').append(turbine).append(',').append(time);
          for (double value : new double[] {wind, 1200 + 450 * load, 2000 * load}) {
            row.append(',').append(Math.round(value * random.nextDouble(9.8, 10.2)) / 10.0);
          }
          row.append(',').append(ambient);
          for (int signal = 0; signal < TEMPERATURES.size() + 2; signal++) {
            row.append(',').append((int) (ambient + 12 + 20 * heat + random.nextDouble(3)));
          }
          out.append(row.append('\n'));
        }
      }
    }
  }
}
