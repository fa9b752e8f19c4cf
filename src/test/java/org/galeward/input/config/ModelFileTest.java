package org.galeward.input.config;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galeward.fmea.InputException;
import org.galeward.method.rulebase.ExpertOpinion;
import org.galeward.method.rulebase.Gaussian;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.Terms;
import org.galeward.method.weights.Derivation;
import org.galeward.method.weights.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final String PANEL =
      """
      experts:
        - name: A
          weight: 3
          judgements: {severity/occurrence: 2, severity/detection: 4, occurrence/detection: 2}
        - name: B
          weight: 1
          judgements: {severity/occurrence: 1/8, severity/detection: 1/64, occurrence/detection: 1/8}
      """;

  private static Model parse(String text) {
    return ModelFile.parse("m.yaml", text);
  }

  private static void assertRefused(String text, String... parts) {
    assertThatThrownBy(() -> parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void takesTheShippedJudgementsWhenNoneAreGiven() {
    assertThat(parse("inference: monotone"))
        .isEqualTo(ModelFile.shipped().withInference(Inference.MONOTONE));
    assertThat(ModelFile.shipped().inconsistency()).isEmpty();
    assertThat(ModelFile.shipped().panel(Derivation.MEAN)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "judgements: {severity/occurrence: moderate, detection/severity: 1/strong, occurrence/detection: 3}",
        "\uFEFF{\r\n\t\"judgements\":\t{\r\n\t\t\"severity/occurrence\": [1,3,5], \"severity/detection\": 5, \"detection/occurrence\": \"1/3\"}}",
        "{\"judgements\":{\"severity\\/occurrence\":3,\"severity\\/detection\":5,\"occurrence\\/detection\":3}}",
        "judgements: {severity/occurrence: &m [1, 3, 5], severity/detection: (3 5 7), occurrence/detection: *m}"
      })
  void readsEveryWayOfWritingThem(String text) {
    assertThat(parse(text).weights().severity()).isCloseTo(0.63335, within(5e-6));
  }

  @Test
  void combinesAPanel() {
    Model model = parse(PANEL);
    assertThat(model.weights().severity()).isCloseTo(1.0 / 3, within(1e-12));
    ExpertOpinion first = model.panel(Derivation.MEAN).get(0);
    assertThat(first.weight()).isEqualTo(0.75);
    assertThat(first.cr()).isCloseTo(0, within(1e-12));
    assertThat(first.distance()).isCloseTo(Math.sqrt(42) / 21, within(1e-12));
    assertThat(model.withWeights(new Weights(1, 1, 1)).comparisons()).isEmpty();
  }

  @Test
  void placesAnInconsistencyOnTheLineToChange() {
    assertThat(
            parse(
                    "judgements:\n  severity/detection: 6\n  occurrence/severity: 5\n  occurrence/detection: 2")
                .inconsistency()
                .orElseThrow()
                .toString())
        .startsWith("m.yaml, line 3: The judgements are inconsistent")
        .contains("Change occurrence/severity from 5 to 1/3");
    assertThat(parse(PANEL.replace("1/64", "64")).inconsistency().orElseThrow().toString())
        .startsWith("m.yaml, line 7")
        .contains("expert is \"B\"");
  }

  @Test
  void overridesSingleTerms() {
    Terms terms =
        parse(
                "terms:\n  inputs: {low: [3.5, 1]}\n  detection: {high: {centre: 7.5, sigma: 2}}\n  risk: {high: [0.85, 0.1]}")
            .terms();
    assertThat(terms.severity()).contains(new Gaussian(3.5, 1), new Gaussian(8, 1));
    assertThat(terms.detection()).contains(new Gaussian(3.5, 1), new Gaussian(7.5, 2));
    assertThat(terms.risk()).contains(new Gaussian(0.15, 0.08), new Gaussian(0.85, 0.1));
  }

  @Test
  void listsAllFaultsAtOnce() {
    assertRefused(
        """
        weights: {severity: -1, occurence: 1, detection: n/a}
        shraes: [3, 3, 4]
        inference: monotonic
        pins:
          - {severity: 8, occurrence: 1, detection: 1, grade: hihg}
        """,
        "line 1: weights.severity is \"-1\"",
        "weights.detection is \"n/a\"",
        "Did you mean \"occurrence\"?",
        "line 2: The key \"shraes\"",
        "Did you mean \"shares\"?",
        "line 3: inference is \"monotonic\"",
        "line 5: pins[1].severity is \"8\"",
        "Did you mean \"high\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|is empty",
        "[1]|must be a mapping",
        "weights: [0, 0, 0]|all 0",
        "weights: [.nan, 1, 1]|weights[1]",
        "weights:|is empty",
        "weights: {severity: 1, occurrence: 1}|has no detection",
        "shares: [1, 2]|a list of 2 items",
        "shares: [1, -2, 3]|1 : -2 : 3",
        "inference: classic~inference: monotone|line 2: The key \"inference\" is given twice",
        "inference: classic~---~shares: [1, 1, 1]|second document",
        "shares: [1, 2~pins: []|not valid YAML",
        "weights: [1, 1, 1]~judgements: {}|both weights and judgements",
        "judgements: {severity/occurrence: 3}|severity/detection is missing",
        "judgements: {severity/occurrence: [5, 3, 1]}|out of order",
        "experts: []|1 to 1000",
        "pins: &a [*a]|levels",
        "terms: {risk: {low: [0.5, 0.1]}}|rising order",
        "terms: {inputs: {low: [4, 0]}}|sigma of inputs.low is 0",
        "terms: {severity: {very_high: [9, 0.1], high: [8, 0.1], medium: [6, 0.5]}}|covers the score",
        "terms: {risk: {low: [0.15, 0.5]}}|would be graded low"
      })
  void refuses(String text, String message) {
    assertRefused(text.replace('~', '\n'), "m.yaml", message);
  }

  @Test
  void refusesAMuddledPanelOrPin() {
    assertRefused(
        PANEL.replace("name: B", "name: A").replace("    weight: 1\n", ""),
        "listed twice",
        "experts[2] has no weight");
    assertRefused(
        "pins:\n" + "- {severity: 1, occurrence: 1, detection: 1, grade: low}\n".repeat(2),
        "line 3: pins[2] pins the same cell as pins[1]");
  }

  @Test
  void refusesFilesPastTheLimits() {
    assertRefused("#".repeat(YamlDocument.MAX_CHARACTERS + 1), "limit");
    assertRefused("[".repeat(10_000), "Nesting");
    assertRefused(
        "a0: &a0 [1]\n"
            + IntStream.range(1, 25)
                .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                .collect(joining()),
        "values");
  }

  @Test
  void acceptsTheExamplesInTheManual() throws IOException {
    List<String> examples =
        Pattern.compile("(?s)```yaml\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/reference/model-file.md")))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(example -> assertThat(parse(example).inconsistency()).isEmpty());
  }

  @Property(seed = "1", tries = 1500)
  void aDamagedFileGivesRulesOrPlacedProblems(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            PANEL
                + "shares: [3, 3, 4]\nterms: {risk: {low: [0.1, 0.1]}}\npins: [{severity: 1, occurrence: 5, detection: 4, grade: low}]");
    String damage = "{}[]:,-&*!|>'\"#%?\\\t\n 09.e/~\0";
    for (int i = random.nextInt(3); i >= 0; i--) {
      text.setCharAt(random.nextInt(text.length()), damage.charAt(random.nextInt(damage.length())));
    }
    try {
      assertThat(RuleBase.of(parse(text.toString())).rules()).hasSize(125);
    } catch (InputException e) {
      assertThat(e.problems())
          .allSatisfy(problem -> assertThat(problem.place()).startsWith("m.yaml"));
    }
  }
}
