package org.galeward.cli;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ActionPriorityTest {
  @TempDir Path folder;

  private JsonNode ranking(List<String> rows) throws IOException {
    List<String> lines = new ArrayList<>(List.of("id,severity,occurrence,detection"));
    lines.addAll(rows);
    Path file = Files.write(folder.resolve("scores.csv"), lines);
    return Run.of("rank", file, "--method", "ap", "--format", "json").json().get("ranking");
  }

  @Test
  void givesThePublishedPriorityOfEveryWholeScore() throws IOException {
    List<String> table =
        Files.readAllLines(Path.of("src/test/resources/published/action-priority.csv"));
    JsonNode ranking =
        ranking(
            table.stream()
                .skip(1)
                .map(row -> row.replace(',', '-') + "," + row.substring(0, row.length() - 2))
                .toList());
    assertThat(ranking)
        .hasSize(1000)
        .allSatisfy(
            mode ->
                assertThat(mode.get("id").asText()).endsWith("-" + mode.get("priority").asText()));
    assertThat(ranking.findValuesAsText("priority")).isSortedAccordingTo(comparing("HML"::indexOf));
    assertThat(ranking.get(0).get("id").asText()).isEqualTo("10-10-10-H");
  }

  @Test
  void roundsToTheNearestScoreWithHalvesUp() throws IOException {
    JsonNode ranking =
        ranking(List.of("below,6.49,4,1", "half,6.5,4,1", "nearly,6.499999999999999,3.5,1"));
    assertThat(ranking.findValuesAsText("id")).containsExactly("half", "nearly", "below");
    assertThat(ranking.findValuesAsText("priority")).containsExactly("M", "M", "L");
  }

  @Test
  void compareListsWhereTheGradeDisagrees() {
    JsonNode all = Run.of("compare", Run.FARM, "--format", "json").json();
    JsonNode mismatches = all.get("priorityMismatches");
    assertThat(mismatches.findValuesAsText("id")).containsExactly("FM12", "FM10", "FM9", "FM11");
    assertThat(mismatches.findValuesAsText("grade"))
        .containsExactly("high", "medium", "medium", "medium");
    assertThat(mismatches.findValuesAsText("priority")).containsOnly("L");
    assertThat(all.get("disputed").findValuesAsText("highestBy")).doesNotContain("ap");
    assertThat(
            Run.of("compare", Run.FARM, "--methods", "fuzzy,rpn", "--format", "json")
                .json()
                .has("priorityMismatches"))
        .isFalse();
  }
}
