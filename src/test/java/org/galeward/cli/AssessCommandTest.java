package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessCommandTest {
  private static final String HEADER = "id,severity,occurrence,detection\n";
  private static final JsonNode FARM =
      Run.of("assess", Run.FARM, "--format", "json").json().get("assessments");

  @TempDir Path folder;

  // Table 8 of Chen et al.
  @ParameterizedTest
  @CsvSource({
    "FM1,0.593,medium,7,opportunistic",
    "FM2,0.226,low,14,corrective",
    "FM3,0.732,high,3,predictive",
    "FM4,0.74,high,2,predictive",
    "FM5,0.786,high,1,predictive",
    "FM6,0.727,high,4,predictive",
    "FM7,0.49,medium,9,opportunistic",
    "FM8,0.496,medium,8,opportunistic",
    "FM9,0.474,medium,11,opportunistic",
    "FM10,0.478,medium,10,opportunistic",
    "FM11,0.312,medium,13,opportunistic",
    "FM12,0.637,high,6,predictive",
    "FM13,0.652,high,5,predictive",
    "FM14,0.165,low,15,corrective",
    "FM15,0.377,medium,12,opportunistic"
  })
  void gradesThePublishedFarm(String id, double risk, String grade, int rank, String strategy) {
    JsonNode mode = FARM.get(rank - 1);
    assertThat(mode.get("id").asText()).isEqualTo(id);
    assertThat(mode.get("risk").asDouble()).isCloseTo(risk, within(0.002));
    assertThat(mode.get("grade").asText()).isEqualTo(grade);
    assertThat(mode.get("rank").asInt()).isEqualTo(rank);
    assertThat(mode.get("strategy").asText()).isEqualTo(strategy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "11", "NaN", "n/a", "8d", "0x8", "Infinity"})
  void refusesABadScoreWithItsPlace(String score) {
    Run.fed(HEADER + "A,5,5,5\nB,5," + score + ",5\n", "assess", "-")
        .refusedWith("line 3", "occurrence", score, "1 to 10");
  }

  @Test
  void listsEveryBadRowAndKeepsTheOldOutput() throws IOException {
    Path output = Files.writeString(folder.resolve("out.csv"), "old");
    Run.fed(HEADER + "A,0,5,5\nB,5,5\nC,5,5,5\nD,5,5,\n", "assess", "-", "-o", output)
        .refusedWith("line 2", "line 3", "line 5");
    assertThat(output).hasContent("old");
  }

  @Test
  void refusesFilesWithoutScores() {
    Run.fed("", "assess", "-").refusedWith("empty");
    Run.fed(HEADER, "assess", "-").refusedWith("no failure modes");
    Run.fed("id,severity,occurrence\nA,1,1\n", "assess", "-").refusedWith("line 1", "detection");
    Run.fed(HEADER + "\"A,1,1,1\nB,1,1,1\n", "assess", "-").refusedWith("line 2", "quote");
    Run.fed("[{\"id\": \"A\",\n\"severity\": }]", "assess", "-").refusedWith("line 2", "JSON");
    Run.fed("[{\"severity\":1,\"occurrence\":1,\"detection\":1},{\"severity\":0}]", "assess", "-")
        .refusedWith("line 1, item 2: severity is 0");
    Run.of("assess", "absent.csv").refusedWith("absent.csv", "no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1,2,3", "0,0,0", "1,2", "a,b,c"})
  void refusesBadWeights(String weights) {
    Run.of("assess", Run.FARM, "--weights=" + weights).refusedWith("--weights");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "json", "jsonl"})
  void readsItsOwnOutput(String format) {
    String first = Run.of("assess", Run.FARM, "--format", format).ok();
    assertThat(Run.fed(first, "assess", "-", "--format", format).ok()).isEqualTo(first);
  }

  @Test
  void keepsTheUsersRowsAndColumns() {
    String csv =
        Run.fed(
                "actions,id,severity,occurrence,detection\nmine,A,1,1,1\n=1+1,B,9,9,1\n",
                "assess",
                "-",
                "--format",
                "csv")
            .ok();
    assertThat(csv.lines())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .isEqualTo(
                        "actions,id,severity,occurrence,detection,risk,grade,rank,strategy,galeward_actions"),
            first -> assertThat(first).isEqualTo("mine,A,1,1,1,0.157055332369,low,2,corrective,"),
            second -> assertThat(second).startsWith("'=1+1,B,"));
    assertThat(Run.fed(csv, "assess", "-", "--format", "csv").ok()).isEqualTo(csv);
    assertThat(Run.fed(csv, "assess", "-", "--format", "csv", "--no-rank").ok())
        .contains("mine,A,1,1,1,0.157055332369,low,corrective,")
        .doesNotContain("rank");
  }

  @Test
  void equalRisksShareARankAndAreListedByWeightedSum() {
    JsonNode modes =
        Run.fed(HEADER + "A,1,1,1\nB,1,1,2\nC,9,9,9\nD,1,1,1\n", "assess", "-", "--format", "json")
            .json()
            .get("assessments");
    assertThat(modes.findValuesAsText("id")).containsExactly("C", "B", "A", "D");
    assertThat(modes.findValuesAsText("rank")).containsExactly("1", "2", "2", "2");
  }

  @Test
  void explainsAMode() {
    assertThat(Run.of("assess", Run.FARM, "--explain", "FM5").ok())
        .contains(
            "Overheating",
            "Memberships",
            "severity is very_high",
            "changes to medium at risk 0.606",
            "Lowering severity",
            "Drools rule",
            "75 °C");
    Run.of("assess", Run.FARM, "--explain", "FM55").refusedWith("\"FM55\"", "Did you mean \"FM5\"");
  }

  @Test
  void failsOnAGradeWhenAsked() {
    assertThat(Run.of("assess", Run.FARM, "--fail-on", "high").exit()).isEqualTo(1);
    assertThat(Run.fed(HEADER + "A,1,1,1\n", "assess", "-", "--fail-on", "medium").exit()).isZero();
    Run.of("assess", Run.FARM, "--fail-on", "severe").refusedWith("low, medium, high");
  }

  @Test
  void takesADecisionTable() {
    assertThat(Run.of("assess", Run.FARM, "--strategies", "examples/strategies.drl.csv").ok())
        .contains("predictive");
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertThat(Run.fed(HEADER + "\u001b[2JA,5,5,5\n", "assess", "-").ok())
        .contains("?[2JA")
        .doesNotContain("\u001b");
  }
}
