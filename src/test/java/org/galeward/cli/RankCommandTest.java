package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.output.format.Format;
import org.galeward.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankCommandTest {
  private static final String CABLES =
      "examples/cable-faults.csv --criteria examples/cable-criteria.csv";

  @TempDir Path folder;

  private static Run run(String line, Object... more) {
    return fed("", line, more);
  }

  private static Run fed(String input, String line, Object... more) {
    return Run.fed(input, Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertWeights(Run run, double... expected) {
    List<Double> weights = new ArrayList<>();
    run.json().get("weights").forEach(weight -> weights.add(weight.asDouble()));
    assertThat(weights.stream().mapToDouble(w -> w).toArray())
        .containsExactly(expected, within(1e-4));
  }

  @Test
  void leavesATotalOutOfTheRanking() throws IOException {
    String sheet = Files.readString(Path.of("examples/cable-faults.csv"));
    String rank = "rank - --method topsis --criteria examples/cable-criteria.csv --format csv";
    Run totalled = fed(sheet + "Total,,18,3120,1810,0.043,202\n", rank);
    assertThat(totalled.ok()).isEqualTo(fed(sheet, rank).ok());
    assertThat(totalled.err()).contains("line 6: the row \"Total\" is a summary");
  }

  @Test
  void refusesADotThatMayMarkThousands() throws IOException {
    Path criteria = file("criteria.csv", "criterion,weight\ncost,1\nrate,1\n");
    String rank = "rank - --method topsis --criteria";
    fed("id;cost;rate\nA;1.400;2\nB;700;0,5\n", rank, criteria)
        .refusedWith("line 2: cost is 1.400", "may mark thousands");
    assertThat(fed("id;cost;rate\nA;1.400;2\nB;700;0.5\n", rank, criteria).ok()).contains("B");
  }

  @Test
  void weighsAMatrixAsPeopleKeepIt() {
    String matrix = "criterion,COST,Repair time,Remarks,\ncost,1,3,agreed,\nrepair time,,1,,\n";
    Run run = fed(matrix + "Total,1.333,4,,\n", "weights - --format json");
    assertWeights(run, 0.75, 0.25);
    assertThat(run.err()).contains("the column \"Remarks\"", "the row \"Total\"");
    fed(matrix.replace("agreed", "5"), "weights -")
        .refusedWith("there is no row named \"Remarks\"");
  }

  @Test
  void pointsToANoBreakSpaceInYaml() throws IOException {
    run("weights", file("model.yaml", "shares: [3, 3, 4]\ninference:\u00A0classic\npins: []\n"))
        .refusedWith("Line 2 has a no-break space");
  }

  @Test
  void saysWhichWeightsItUsed() {
    String rank = "rank " + Run.FARM + " --method ";
    assertThat(run(rank + "topsis").ok())
        .contains("vector normalisation", "model's judgements (severity 0.6333");
    assertThat(run(rank + "gra").ok()).contains("Weights: equal");
    assertWeights(run(rank + "gra --weights ahp --format json"), 0.63335, 0.2605, 0.10616);
    assertWeights(run(rank + "fuzzy --weights owa:0.7 --format json"), 0.554, 0.292, 0.154);
    Run unweighted = run(rank + "rpn --weights 1,2,3");
    assertThat(unweighted.ok()).contains("Weights: none");
    assertThat(unweighted.err()).contains("rpn uses no weights");
  }

  @Test
  void aLeafWeighsTheProductAlongItsPath() {
    assertWeights(
        run("rank " + CABLES + " --method vikor --format json --weights examples/hierarchy.yaml"),
        0.75 * 4 / 7,
        0.75 * 2 / 7,
        0.75 / 7,
        0.25 * 0.75,
        0.25 * 0.25);
  }

  @Test
  void matchesAPairwiseMatrixOfTwoByName() throws IOException {
    assertWeights(
        fed(
            "id,a,b\nx,1,2\ny,2,1\n",
            "rank - --method topsis --format json --criteria",
            file("c.csv", "criterion\na\nb\n"),
            "--weights",
            file("m.csv", "criterion,B,A\nB,1,3\nA,,1\n")),
        0.25,
        0.75);
  }

  @Test
  void refusesFaultyHierarchies() throws IOException {
    String rank = "rank " + Run.FARM + " --method topsis --weights";
    Path circle =
        file(
            "h.yaml",
            "judgements: {severity/occurrence: 9, occurrence/detection: 9, detection/severity: 9}");
    run(rank, circle).refusedWith("h.yaml, line 1", "inconsistent", "--allow-inconsistent");
    assertThat(run(rank, circle, "--allow-inconsistent").ok()).contains("severity 0.3333");
    run(rank, file("h.yaml", "weights: {severity: 1, cost: 2}"))
        .refusedWith("h.yaml", "are for severity, cost");
    run(rank, file("h.yaml", "weights: {a: 1, b: 1}\ngroups: {b: {weights: {a: 1}}}"))
        .refusedWith("two groups");
    run(rank, file("h.yaml", "weights: {ab: 1}\ngroups: {ac: {weights: {a: 1}}}"))
        .refusedWith("Did you mean \"ab\"");
    run(rank, file("h.yaml", "judgements: {a/b: 2, b/c: 2}")).refusedWith("a/c is missing");
    run(rank, file("h.yaml", "groups: {}")).refusedWith("either judgements or weights");
  }

  @Test
  void refusesBadOptions() {
    String rank = "rank " + Run.FARM;
    run(rank + " --method topsys").refusedWith("--method", "Did you mean topsis");
    run(rank + " --weights 1,2").refusedWith("--weights", "2 weights");
    run(rank + " --weights 1,-2,3").refusedWith("--weights", "0 or more");
    run(rank + " --weights owa:2").refusedWith("--weights", "orness is 2");
    run(rank + " --weights entropie").refusedWith("--weights", "neither weights nor a file");
    run(rank + " --threshold NaN").refusedWith("--threshold");
    run("rank " + CABLES).refusedWith("--method topsis");
    run("rank " + CABLES + " --method gra --scale 1-5").refusedWith("do not apply");
    run("compare " + Run.FARM + " --methods rpn,RPN").refusedWith("two methods");
  }

  @Test
  void refusesBadCriteriaAndCells() throws IOException {
    String sheet = "id,a,b\nx,1,2\ny,-2,1\n";
    String rank = "rank - --method owga --criteria";
    fed(sheet, rank, file("c.csv", "criterion,weight,higher_is\na,x,safer\nA,1,up\n"))
        .refusedWith("line 2: the weight is \"x\"", "higher_is is \"up\"", "repeated");
    fed(sheet, rank, file("c.csv", "criterion,weight,direction\na,1,safer\n"))
        .refusedWith("none named higher_is");
    Path criteria = file("c.csv", "criterion,weight\na,25%\nb,3/4\n");
    fed(sheet, rank, criteria).refusedWith("standard input: \"a\" of \"y\" is -2");
    fed("id,a,b\nx,1,\n", rank, criteria).refusedWith("line 2: b is empty");
    fed("id,a,b\n", rank, criteria).refusedWith("nothing to rank");
    assertWeights(
        fed("id,a,b\nx,1,\ny,1,1\n", rank, criteria, "--skip-invalid", "--format", "json"),
        0.25,
        0.75);
    Run compared = fed(sheet, "compare - --format json --criteria", criteria);
    assertThat(compared.json().get("methods").findValuesAsText("method"))
        .containsExactly("gra", "vikor", "topsis");
    assertThat(compared.err()).contains("rpn is left out", "no column higher_is");
  }

  @Test
  void aThresholdFollowsTheMethodsDirection() {
    assertThat(run("rank " + Run.FARM + " --method rpn --threshold 160").ok())
        .contains("3 of 15 modes, above 160");
    assertThat(
            run("rank examples/mentes-scores.csv --method vikor --weights equal --threshold 0.1")
                .ok())
        .contains("3 of 30 modes, below 0.1", "Compromise set: CF13, CF14.");
  }

  @Test
  void showsTheStepsOfEveryMethodInEveryFormat() {
    for (String method : Study.methods()) {
      for (Format format : Format.values()) {
        assertThat(
                run(
                        "rank " + Run.FARM + " --steps --threshold 0.4 --method",
                        method,
                        "--format",
                        format)
                    .ok()
                    .replaceFirst("(?s)<script>.*", ""))
            .isNotEmpty()
            .doesNotContain("NaN");
      }
    }
    JsonNode steps =
        run("rank examples/mentes-scores.csv --method gra --steps --format json")
            .json()
            .get("steps");
    assertThat(steps.at("/references/reference")).hasToString("[3,4,2]");
    assertThat(steps.at("/tables/grey relational coefficients/12/2").asDouble())
        .isCloseTo(0.375, within(1e-12));
  }

  @Test
  void comparesRanksAndCorrelatesThem() {
    // RPN ranks these 1, 2, 3, 4 and severity alone 3, 1, 2, 4: two of six pairs are reversed.
    JsonNode result =
        fed(
                "id,severity,occurrence,detection\na,4,9,9\nb,8,5,5\nc,6,4,4\nd,2,2,2\n",
                "compare - --methods weighted,rpn --weights 1,0,0 --format json")
            .json();
    assertThat(result.at("/correlations/0/spearman").asDouble())
        .isCloseTo(1 - 6 * 6 / 60.0, within(1e-12));
    assertThat(result.at("/correlations/0/kendall").asDouble()).isCloseTo(2 / 6.0, within(1e-12));
    assertThat(result.at("/modes/0/shifts/weighted").asInt()).isEqualTo(1);
    assertThat(result.get("disputed").findValuesAsText("id")).containsExactly("a", "b", "c");
    assertThat(run("compare " + Run.FARM).ok()).containsPattern("FM5 .* 1 \\(\\+10\\) +11 ");
  }

  @Test
  void aCorrelationOfNothingIsNull() {
    for (String rows : List.of("a,4,9,9\n", "a,4,9,9\nb,4,9,9\n")) {
      String sheet = "id,severity,occurrence,detection\n" + rows;
      assertThat(
              fed(sheet, "compare - --format json")
                  .json()
                  .get("correlations")
                  .findValues("kendall"))
          .hasSize(45)
          .allMatch(JsonNode::isNull);
      assertThat(fed(sheet, "compare -").ok()).contains("undefined", "agree on every rank");
    }
  }
}
