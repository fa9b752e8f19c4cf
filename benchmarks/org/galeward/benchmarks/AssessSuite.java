package org.galeward.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.galeward.Galeward;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Text;

/** The whole {@code assess} command on large made-up sheets, CSV to CSV, in a 512 MB heap. */
public final class AssessSuite {
  private AssessSuite() {}

  /** An argument sets the rows of the run without ranks; 0 leaves it out. */
  public static void main(String[] args) throws IOException, InterruptedException {
    int large = args.length > 0 ? Integer.parseInt(args[0]) : 10_000_000;
    Path in = Files.createTempFile("galeward-sheet", ".csv");
    Path out = Files.createTempFile("galeward-graded", ".csv");
    try {
      Launch.seconds("512m", "--version");
      System.out.printf(
          "%-28s %8.2f s%n",
          "the example, 15 rows", Launch.seconds("512m", "assess", "examples/offshore-farm.csv"));
      write(in, 1_000_000);
      double[] runs = new double[3];
      for (int run = 0; run < runs.length; run++) {
        runs[run] = Launch.seconds("512m", "assess", in, "-o", out);
      }
      Arrays.sort(runs);
      double ranked = report("with ranks", 1_000_000, runs[1]);
      if (large > 0) {
        write(in, large);
        double unranked =
            report(
                "--no-rank", large, Launch.seconds("512m", "assess", in, "-o", out, "--no-rank"));
        System.out.printf("Ratio of the two rates: %.2f%n", unranked / ranked);
      }
    } finally {
      Files.delete(in);
      Files.delete(out);
    }
  }

  private static double report(String name, int rows, double seconds) {
    System.out.printf(
        "%,11d rows %-11s %8.2f s %,10.0f rows/s%n", rows, name, seconds, rows / seconds);
    return rows / seconds;
  }

  /** Writes the example's modes for one turbine after another, with random real-valued scores. */
  private static void write(Path file, int rows) throws IOException {
    List<FailureMode> modes =
        Galeward.standard().assess(Path.of("examples/offshore-farm.csv")).stream()
            .map(Assessment::mode)
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("turbine,id,assembly,failure_mode,severity,occurrence,detection\n");
      for (int row = 0; row < rows; row++) {
        FailureMode mode = modes.get(row % modes.size());
        out.write(
            "T" + row / modes.size() + "," + mode.id() + "," + mode.assembly() + "," + mode.name());
        for (int score = 0; score < 3; score++) {
          out.write("," + Text.fixed(random.nextDouble(1, 10), 3));
        }
        out.write('\n');
      }
    }
  }
}
