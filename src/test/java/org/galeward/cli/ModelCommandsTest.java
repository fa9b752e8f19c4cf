package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandsTest {
  @TempDir Path folder;

  @Test
  void givesThePublishedWeights() {
    JsonNode result = Run.of("weights", "--format", "json").json();
    assertThat(result.at("/weights/severity").asDouble()).isCloseTo(0.63335, within(1e-5));
    assertThat(result.get("lambdaMax").asDouble()).isCloseTo(3.0385, within(1e-4));
    assertThat(result.get("cr").asDouble()).isCloseTo(0.033, within(1e-3));
  }

  @Test
  void weighsAMatrix() {
    JsonNode result = Run.fed(",a,b\nb,0.33,1\na,1,3\n", "weights", "-", "--format", "json").json();
    assertThat(result.at("/weights/a").asDouble()).isCloseTo(0.75, within(1e-12));
    Run.fed(",a,b\na,1,x\nb,,1\n", "weights", "-").refusedWith("line 2", "\"b\"", "\"x\"");
  }

  @Test
  void refusesInconsistentJudgementsUnlessAllowed() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.yaml"),
            "judgements:\n  severity/occurrence: 5\n  severity/detection: 1/5\n  occurrence/detection: 5\n");
    Run.of("assess", Run.FARM, "--model", model).refusedWith("m.yaml, line");
    Run allowed = Run.of("assess", Run.FARM, "--model", model, "--allow-inconsistent");
    assertThat(allowed.ok()).contains("FM5");
    assertThat(allowed.err()).contains("Warning");
  }

  @Test
  void generatesAndShowsTheRules() throws IOException {
    assertThat(Run.of("rules", "generate").ok())
        .isEqualTo(Files.readString(Path.of("fcl/offshore-classic.fcl")));
    assertThat(Run.of("rules", "show").ok()).contains("39 low, 37 medium, 49 high");
    assertThat(Run.of("rules", "show", "--format", "json").json().get("rules")).hasSize(125);
  }

  @Test
  void listsTheModesThatChangeBetweenModels() {
    JsonNode modes =
        Run.of(
                "rules",
                "diff",
                "rules/offshore.yaml",
                "examples/detection-first.yaml",
                "--scores",
                Run.FARM,
                "--format",
                "json")
            .json()
            .get("modes");
    assertThat(modes)
        .filteredOn(mode -> mode.get("id").asText().equals("FM5"))
        .singleElement()
        .satisfies(
            mode -> assertThat(mode.get("riskAfter").asDouble()).isCloseTo(0.166, within(0.001)));
  }

  @Test
  void helpsWithUsage() {
    assertThat(Run.of("--help").ok()).contains("assess", "weights", "rules");
    assertThat(Run.of("rules", "diff", "--help").ok()).contains("--scores", "Examples");
    assertThat(Run.of("completion").ok()).contains("complete -F", "--explain");
    Run.of("asess").refusedWith("assess");
    Run.of("rules").refusedWith("generate");
  }
}
