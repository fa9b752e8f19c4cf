package org.galeward.method.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FuzzyAhpTest {
  /** Reads rows in which a bar parts the cells, and names the criteria a, b, c and so on. */
  static Comparisons matrix(String... rows) {
    return Comparisons.ofMatrix(
        names(rows.length),
        Stream.of(rows)
            .map(
                row ->
                    Stream.of(row.split("\\|", -1))
                        .map(cell -> cell.isBlank() ? null : Judgement.parse(cell))
                        .toList())
            .toList());
  }

  static List<String> names(int n) {
    return IntStream.range(0, n).mapToObj(i -> Character.toString('a' + i)).toList();
  }

  static Comparisons upper(int n, BiFunction<Integer, Integer, Judgement> cell) {
    return Comparisons.ofMatrix(
        names(n),
        IntStream.range(0, n)
            .mapToObj(
                i -> IntStream.range(0, n).mapToObj(j -> j > i ? cell.apply(i, j) : null).toList())
            .toList());
  }

  static double[] weights(Comparisons comparisons, Derivation derivation) {
    return FuzzyAhp.weigh(comparisons, derivation).weights().values().stream()
        .mapToDouble(w -> w)
        .toArray();
  }

  @Test
  void theQuickTestOfConsistencyAgreesWithTheEigenvalue() {
    double[] scale = {1 / 9.0, 1 / 5.0, 1 / 3.0, 1 / 2.0, 1, 2, 3, 4, 5, 7, 9};
    Set<Boolean> verdicts = new HashSet<>();
    for (double ab : scale) {
      for (double ac : scale) {
        for (double bc : scale) {
          Comparisons judged =
              Comparisons.ofMatrix(
                  List.of("a", "b", "c"),
                  List.of(
                      Arrays.asList(null, Judgement.of(ab), Judgement.of(ac)),
                      Arrays.asList(null, null, Judgement.of(bc)),
                      Arrays.asList(null, null, null)));
          boolean exact = FuzzyAhp.weighWithoutAdvice(judged, Derivation.MEAN).consistent();
          assertThat(FuzzyAhp.isConsistent(judged)).as("%s %s %s", ab, ac, bc).isEqualTo(exact);
          verdicts.add(exact);
        }
      }
    }
    assertThat(verdicts).containsExactlyInAnyOrder(true, false);
  }

  @Test
  void weighsThePublishedJudgements() {
    Comparisons published = matrix("|1,3,5|3,5,7", "||1,3,5", "||");
    Priorities priorities = FuzzyAhp.weigh(published, Derivation.MEAN);
    assertThat(weights(published, Derivation.MEAN))
        .containsExactly(new double[] {0.63335, 0.26050, 0.10616}, within(5e-6));
    assertThat(priorities.lambdaMax()).isCloseTo(3.0385, within(5e-5));
    assertThat(priorities.ci()).isCloseTo(0.01926, within(5e-5));
    assertThat(priorities.cr()).isCloseTo(0.033, within(5e-4));
    assertThat(priorities.consistent()).isTrue();
    assertThat(priorities.inconsistency()).isNull();
  }

  @Test
  void agreesWithOtherTools() throws IOException {
    JsonNode cases =
        new ObjectMapper()
            .readTree(Path.of("src/test/resources/published/ahp-cases.json").toFile());
    assertThat(cases).hasSize(3);
    for (JsonNode peer : cases) {
      List<List<Judgement>> cells = new ArrayList<>();
      for (JsonNode row : peer.get("matrix")) {
        List<Judgement> line = new ArrayList<>();
        row.forEach(cell -> line.add(Judgement.parse(cell.toString())));
        cells.add(line);
      }
      Comparisons comparisons = Comparisons.ofMatrix(names(cells.size()), cells);
      Derivation derivation = peer.has("cr") ? Derivation.EIGENVECTOR : Derivation.GEOMETRIC;
      double tolerance = peer.get("tolerance").asDouble();
      assertThat(weights(comparisons, derivation))
          .containsExactly(
              new ObjectMapper().convertValue(peer.get("weights"), double[].class),
              within(tolerance));
      if (peer.has("cr")) {
        assertThat(
                FuzzyAhp.weigh(comparisons, derivation).ci() / peer.get("randomIndex").asDouble())
            .isCloseTo(peer.get("cr").asDouble(), within(tolerance));
      }
    }
  }

  @Test
  void namesTheJudgementToChange() {
    Priorities priorities =
        FuzzyAhp.weigh(matrix("|2|4|1/8", "||2|4", "|||2", "|||"), Derivation.MEAN);
    assertThat(priorities.consistent()).isFalse();
    assertThat(priorities.inconsistency().fix())
        .isEqualTo("Change a/d from 1/8 to 8, which brings CR to 0.000.");
  }

  @Test
  void saysWhenOneChangeIsNotEnough() {
    assertThat(
            FuzzyAhp.weigh(
                    matrix("|9|1/9|9|1/9", "||9|1/9|9", "|||9|1/9", "||||9", "||||"),
                    Derivation.MEAN)
                .inconsistency()
                .fix())
        .endsWith("others must change too.");
  }

  @Test
  void takesARoundedCellForTheReciprocalOfItsOpposite() {
    assertThat(matrix("1|0.33", "3|1").get(0, 1).crisp()).isEqualTo(1.0 / 3);
    assertThat(matrix("1|0.2,0.33,1", "1,3,5|1").get(0, 1).crisp()).isEqualTo(1.0 / 3);
    assertThat(matrix("1|8", "0.13|1")).isEqualTo(matrix("|8", "|"));
  }

  @Test
  void refusesEveryBadCellByName() {
    assertThatThrownBy(() -> matrix("2|3|", "3|1|9", "|0.14|1"))
        .hasMessageContainingAll(
            "a/a is 2", "a/b is 3, but its opposite b/a is 3", "a/c is missing", "b/c is 9");
    assertThatThrownBy(() -> upper(16, (i, j) -> Judgement.EQUAL))
        .hasMessageContaining("16 criteria");
    assertThatThrownBy(() -> matrix("1|2", "1")).hasMessageContaining("not 2 by 2");
  }

  @Test
  void combinesExpertsByTheirWeightedGeometricMean() {
    Comparisons group =
        Comparisons.geometricMean(
            List.of(matrix("|8", "|"), matrix("|1/8", "|")), List.of(2.0, 1.0));
    assertThat(group.get(0, 1).crisp()).isCloseTo(2, within(1e-12));
  }

  @Property(seed = "1", tries = 1000)
  void recoversTheWeightsBehindConsistentJudgements(
      @ForAll @IntRange(min = 1, max = 15) int n,
      @ForAll long seed,
      @ForAll Derivation derivation) {
    double[] truth = new Random(seed).ints(n, 1, 10).asDoubleStream().toArray();
    Comparisons comparisons = upper(n, (i, j) -> Judgement.of(truth[i] / truth[j]));
    assertThat(weights(comparisons, derivation))
        .containsExactly(FuzzyAhp.scaled(truth), within(1e-9));
    assertThat(FuzzyAhp.weigh(comparisons, derivation).cr()).isCloseTo(0, within(1e-9));
  }

  @Property(seed = "1", tries = 300)
  void findsThePositiveEigenvector(
      @ForAll @IntRange(min = 2, max = 7) int n,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int steps) {
    Random random = new Random(seed);
    Comparisons comparisons =
        upper(
            n, (i, j) -> Judgement.of(Math.pow(9 - random.nextInt(steps), random.nextInt(3) - 1)));
    double[] w = weights(comparisons, Derivation.EIGENVECTOR);
    double lambdaMax = FuzzyAhp.weigh(comparisons, Derivation.MEAN).lambdaMax();
    for (int i = 0; i < n; i++) {
      double[] row = comparisons.crisp()[i];
      assertThat(w[i]).isPositive();
      assertThat(IntStream.range(0, n).mapToDouble(j -> row[j] * w[j]).sum())
          .isCloseTo(lambdaMax * w[i], within(1e-9));
    }
  }
}
