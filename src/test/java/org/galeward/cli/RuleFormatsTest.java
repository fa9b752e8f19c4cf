package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;
import org.galeward.fmea.InputException;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.MamdaniEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Rule bases as other tools write them. The values are jFuzzyLogic 3.3's, or follow from the file.
 */
class RuleFormatsTest {
  private static final Path CASES = Path.of("src/test/resources/cases/fcl");

  private static Run eval(String rules, String inputs) {
    return Run.of("rules", "eval", CASES.resolve(rules), CASES.resolve(inputs));
  }

  private static double[] outputs(Run run) {
    return run.ok()
        .lines()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
  paren-conclusion.fcl, 2.664669 4.100499 4.994 7.331331,    1e-6
  weight-above-one.fcl, 2.664669 4.703341 5.373562 7.331331, 1e-6
  sugeno-function.fcl,  0 1.4375 3.25 8,                     1e-9
  fuzzylite-shapes.fcl, 1.609725 2.236954 5.799750 8.231251, 1e-6
  matlab.fis,           5 5 5 5,                             0.01
  """)
  void givesTheValuesOfTheToolThatWroteIt(String file, String values, double tolerance) {
    assertThat(outputs(eval(file, "heat.csv")))
        .containsExactly(
            Pattern.compile(" ").splitAsStream(values).mapToDouble(Double::parseDouble).toArray(),
            within(tolerance));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
  range-in-var-output.fcl, heat.csv,              jFuzzyLogic ignores
  weight-above-one.fcl,    heat.csv,              The standard allows 0 to 1
  unsampled-term.fcl,      heat.csv,              'misses the 1,000 points'
  input-range.fcl,         heat-out-of-range.csv, outside its RANGE
  """)
  void warnsOfWhatMakesAResultSurprising(String file, String inputs, String warning) {
    assertThat(eval(file, inputs).err()).contains(warning);
  }

  @Test
  void seesARiseAcrossAGapInTheRules() {
    assertThat(Run.of("rules", "check", CASES.resolve("gap-constant.fcl")).out())
        .contains("Attainable range: 2 to 8", "Monotone in heat: rising.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "monotone"})
  void ourOwnRulesGradeAlikeAsAFisFile(String inference, @TempDir Path folder) {
    Path fis = folder.resolve("rules.fis");
    Run.of("rules", "generate", "--inference", inference, "-o", fis).ok();
    assertThat(
            Run.of("assess", Run.FARM, "--fcl", fis, "--format=json")
                .json()
                .findValuesAsText("risk"))
        .hasSize(15)
        .isEqualTo(
            Run.of("assess", Run.FARM, "--inference", inference, "--format=json")
                .json()
                .findValuesAsText("risk"));
  }

  @Test
  void aSugenoSystemGradesByThirdsOfItsResults() {
    JsonNode modes =
        Run.fed(
                "id,severity,occurrence,detection\nA,9,7,1\nB,5,5,5\nC,2,2,2\n",
                "assess",
                "-",
                "--fcl",
                CASES.resolve("sugeno-scores.fis"),
                "--format=json")
            .json();
    assertThat(modes.findValuesAsText("risk")).containsExactly("0.68", "0.5", "0.2");
    assertThat(modes.findValuesAsText("grade")).containsExactly("medium", "medium", "low");
  }

  @ParameterizedTest
  @ValueSource(strings = {"matlab.fis", "sugeno-scores.fis", "sugeno-function.fcl"})
  void aMutatedFileGivesAResultOrACleanError(String file) throws IOException {
    String sound = Files.readString(CASES.resolve(file));
    Random random = new Random(18);
    int refused = 0;
    for (int run = 0; run < 1_000; run++) {
      StringBuilder text = new StringBuilder(sound);
      text.setCharAt(
          random.nextInt(text.length()),
          random.nextBoolean()
              ? "09-e.()[]' \n".charAt(random.nextInt(12))
              : sound.charAt(random.nextInt(sound.length())));
      Throwable thrown =
          catchThrowable(
              () -> {
                FunctionBlock block = Fcl.parse(file, text.toString());
                MamdaniEngine.of(block)
                    .evaluate(random.doubles(block.inputs().size(), 1, 10).toArray());
              });
      if (thrown != null) {
        assertThat(thrown).as("%s", text).isInstanceOf(InputException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 950);
  }
}
