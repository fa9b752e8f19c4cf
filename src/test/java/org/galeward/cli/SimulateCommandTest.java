package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
  private static final String HEADER = "id,severity,occurrence,detection\n";

  private static JsonNode frequencies(String rows, double threshold) {
    return Run.fed(HEADER + rows, "simulate", "-", "--threshold", threshold, "--format", "json")
        .json()
        .get("frequencies");
  }

  @ParameterizedTest
  @CsvSource({"0.6, 1", "0.7, 2", "0.8, 3", "0.9, 4"})
  void matchesThePublishedFrequencies(double threshold, int column) throws IOException {
    JsonNode found =
        Run.of("simulate", Run.FARM, "--threshold", threshold, "--format", "json")
            .json()
            .get("frequencies");
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/published/chen-monte-carlo.csv"));

    assertThat(found).hasSize(15);
    for (String line : lines.subList(1, 16)) {
      String[] cells = line.split(",", -1);
      assertThat(found.get(cells[0]).asDouble())
          .as(cells[0])
          .isCloseTo(Double.parseDouble(cells[column]), within(0.004));
    }
  }

  @Test
  void onlyTheSeedChangesTheOutput() {
    String one = Run.of("simulate", Run.FARM, "--threads", 1, "--format", "csv").ok();

    assertThat(Run.of("simulate", Run.FARM, "--threads", 7, "--format", "csv").ok()).isEqualTo(one);
    assertThat(Run.of("simulate", Run.FARM, "--seed", 2, "--format", "csv").ok()).isNotEqualTo(one);
  }

  @Test
  void aModeWithMostOfTheRiskEndsEveryRun() {
    assertThat(frequencies("A,10,10,10\nB,1,1,1\n", 0.6).toString()).isEqualTo("{\"A\":1,\"B\":0}");
  }

  @Test
  void repeatedIdsStayApartAndAnyModeCanComeLast() {
    JsonNode found = frequencies("A,9,9,9\nA,2,2,2\nA (2),5,5,5\n", 1);

    assertThat(found.fieldNames()).toIterable().containsExactly("A", "A (3)", "A (2)");
    assertThat(found).allSatisfy(f -> assertThat(f.asDouble()).isCloseTo(1 / 3.0, within(0.005)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"table", "json", "csv"})
  void saysThatItConfirmsNothing(String format) {
    Run run = Run.of("simulate", Run.FARM, "--runs", 10, "--format", format);

    assertThat(run.ok() + run.err()).containsOnlyOnce("describe the ranking and do not confirm it");
  }

  @ParameterizedTest
  @CsvSource({
    "--threshold, 0",
    "--threshold, 60",
    "--threshold, NaN",
    "--runs, 0",
    "--runs, 100000001",
    "--threads, 0"
  })
  void refusesAnOptionOutOfRange(String option, String value) {
    Run.of("simulate", Run.FARM, option, value).refusedWith(option, "must be");
  }

  @Test
  void refusesAJobThatIsTooLarge() {
    Run.fed(HEADER + "A,5,5,5\n".repeat(200), "simulate", "-", "--runs", 100_000_000)
        .refusedWith("--runs 50000000 or fewer");
  }
}
