package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.galeward.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnFclTest {
  /** Made up. No term of severity covers 4 to 6. */
  private static final String GAPPED =
      """
      FUNCTION_BLOCK gapped
      VAR_INPUT det : REAL; sev : REAL; occ : REAL; END_VAR
      VAR_OUTPUT priority : REAL; END_VAR
      FUZZIFY sev TERM small := (1, 1) (4, 0); TERM big := (6, 0) (10, 1); END_FUZZIFY
      FUZZIFY occ TERM any := (1, 1) (10, 1); END_FUZZIFY
      FUZZIFY det TERM any := (1, 1) (10, 1); END_FUZZIFY
      DEFUZZIFY priority
        TERM urgent := TRIAN 60 80 100; TERM later := TRIAN 0 20 40;
        METHOD : COG; DEFAULT := 7; RANGE := (0 .. 100);
      END_DEFUZZIFY
      RULEBLOCK main AND : MIN; ACT : MIN; ACCU : MAX;
        RULE 1 : IF sev IS small AND occ IS any THEN priority IS later;
        RULE 2 : IF sev IS big THEN priority IS urgent;
      END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  @TempDir Path folder;

  private Path fcl(String text) throws IOException {
    return Files.writeString(folder.resolve("own.fcl"), text);
  }

  @Test
  void gradesAreTheOutputTerms() throws IOException {
    JsonNode all =
        Run.fed(
                "id,severity,occurrence,detection\nA,2,9,9\nB,9,1,1\n",
                "assess",
                "-",
                "--fcl",
                fcl(GAPPED),
                "--format",
                "json")
            .json()
            .get("assessments");
    assertThat(all.findValuesAsText("grade")).containsExactly("urgent", "later");
    assertThat(all.findValuesAsText("strategy")).containsExactly("predictive", "corrective");
    assertThat(all.get(0).get("risk").asDouble()).isCloseTo(80, within(1e-6));
  }

  @Test
  void aDefaultIsNeverARisk() throws IOException {
    Run.fed(
            "id,severity,occurrence,detection\nA,2,9,9\nB,5,1,1\n",
            "assess",
            "-",
            "--fcl",
            fcl(GAPPED))
        .refusedWith("line 3", "no rule fires for \"B\"");
  }

  @Test
  void theGeneratedFileGradesAsItsModelDoes() throws IOException {
    for (String dialect : List.of("jfuzzylogic", "fuzzylite")) {
      Path file = fcl(Run.of("rules", "generate", "--dialect", dialect).ok());
      assertThat(Run.of("assess", Run.FARM, "--fcl", file, "--format", "csv").ok())
          .isEqualTo(Run.of("assess", Run.FARM, "--format", "csv").ok());
    }
  }

  @Test
  void weightsCannotChangeAnFclFile() throws IOException {
    Run.of("assess", Run.FARM, "--fcl", fcl(GAPPED), "--weights", "1,1,1")
        .refusedWith("own.fcl", "weights");
  }

  @Test
  void evalAddsTheOutputsAndSaysWhereTheDefaultWasTaken() throws IOException {
    Run run = Run.fed("note,SEV,occ,det\nx,9,1,1\ny,5,1,1\n", "rules", "eval", fcl(GAPPED), "-");
    assertThat(run.ok())
        .startsWith("note,SEV,occ,det,priority\nx,9,1,1,")
        .endsWith("y,5,1,1,7.000000000000\n");
    assertThat(run.err()).contains("line 3", "DEFAULT, 7");
  }

  @Test
  void evalListsEveryBadValueAndMissingColumn() throws IOException {
    Run.fed("sev,occ,det\nNaN,1,1\n1,,1\n", "rules", "eval", fcl(GAPPED), "-")
        .refusedWith("line 2: sev is \"NaN\"", "line 3: occ is empty");
    Run.fed("sev,ocx\n1,1\n", "rules", "eval", fcl(GAPPED), "-").refusedWith("\"det\"", "\"occ\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"qualify", "robot", "tipper"})
  void evalGivesWhatJFuzzyLogicGave(String name) throws IOException {
    Path csv = Shared.file("fcl/public/" + name + ".csv");
    List<String> expected = Files.readAllLines(csv);
    List<String> actual =
        Run.of("rules", "eval", Shared.file("fcl/public/" + name + ".fcl"), csv)
            .ok()
            .lines()
            .toList();
    assertThat(actual).hasSameSizeAs(expected).startsWith(expected.get(0));
    for (int i = 1; i < actual.size(); i++) {
      assertThat(numbers(actual.get(i))).containsExactly(numbers(expected.get(i)), within(1e-6));
    }
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void checkFindsGapsAndSlips() throws IOException {
    String edited =
        GAPPED.replace(
            "END_RULEBLOCK", "RULE 3 : IF sev IS big THEN priority IS later; END_RULEBLOCK");
    Run run = Run.of("rules", "check", fcl(edited));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "no term of sev covers 4 to 6",
            "line 14: rule 3 contradicts rule 2",
            "no rule uses the term \"any\" of det",
            "Attainable range: 20 to 50",
            "Uncovered",
            "All lie within det 1 to 10, sev 4 to 6",
            "Failed");
  }

  @Test
  void checkListsEveryFault() throws IOException {
    Run run =
        Run.of(
            "rules",
            "check",
            fcl(GAPPED.replace("IS small", "IS smal").replace("IS urgent", "IS now")));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("line 12", "smal", "line 13", "now", "2 faults");
  }

  @Test
  void checkTellsClassicFromMonotone() {
    JsonNode classic =
        Run.of("rules", "check", "fcl/offshore-classic.fcl", "--format", "json").json();
    assertThat(classic.at("/outputs/0/monotone").asBoolean(true)).isFalse();
    JsonNode monotone =
        Run.of("rules", "check", "fcl/offshore-monotone.fcl", "--format", "json").json();
    assertThat(monotone.at("/outputs/0/trends"))
        .extracting(JsonNode::asText)
        .containsOnly("rising");
  }

  @Test
  void warnsOfTermsOutsideTheRangeAndOfAReversedScale() throws IOException {
    Path narrow = fcl(GAPPED.replace("0 .. 100", "0 .. 50"));
    assertThat(Run.of("rules", "check", narrow).out())
        .contains("\"urgent\" lies outside the RANGE");
    assertThat(Run.of("assess", Run.FARM, "--fcl", narrow).err())
        .contains("\"urgent\" lies outside the RANGE");
    Path reversed = fcl(GAPPED.replace("urgent", "low").replace("later", "high"));
    assertThat(Run.of("assess", Run.FARM, "--fcl", reversed).err())
        .contains("low lies above the term high");
  }

  @Test
  void evalTakesTheSheetThatAssessTakes() throws IOException {
    assertThat(Run.of("rules", "eval", fcl(GAPPED), Run.FARM).ok().lines()).hasSize(16);
  }
}
