package org.galeward.method.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Scores;
import org.galeward.method.fcl.Fcl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreGraderTest {
  private static final String CLASSIC = "AND : MIN; ACT : MIN; ACCU : MAX;";

  /**
   * The grades behind the reference risks: a line per severity, then occurrence, then detection.
   */
  private static final String CELLS =
      """
      llllllllllllllllllllllllm
      lllllllllllllmmmmmmmmmmmm
      llmmmmmmmmmmmmmmmmhhmhhhh
      mmmmmmmhhhhhhhhhhhhhhhhhh
      hhhhhhhhhhhhhhhhhhhhhhhhh
      """
          .replace("\n", "");

  private static ScoreGrader offshore(String operators) {
    StringBuilder fcl =
        new StringBuilder(
            "FUNCTION_BLOCK VAR_INPUT s : REAL; o : REAL; d : REAL; END_VAR VAR_OUTPUT r : REAL; END_VAR\n");
    for (String input : List.of("s", "o", "d")) {
      fcl.append(
          """
          FUZZIFY %s TERM t0 := GAUSS 2 1; TERM t1 := GAUSS 4 1; TERM t2 := GAUSS 6 1;
          TERM t3 := GAUSS 8 1; TERM t4 := GAUSS 9.5 0.8; END_FUZZIFY
          """
              .formatted(input));
    }
    fcl.append(
            """
        DEFUZZIFY r TERM high := GAUSS 0.8 0.1; TERM low := GAUSS 0.15 0.08;
        TERM medium := GAUSS 0.45 0.08; RANGE := (0 .. 1); END_DEFUZZIFY RULEBLOCK
        """)
        .append(operators);
    for (int i = 0; i < CELLS.length(); i++) {
      fcl.append(
          String.format(
              Locale.ROOT,
              "RULE %d : IF s IS t%d AND o IS t%d AND d IS t%d THEN r IS %s;",
              i + 1,
              i / 25,
              i / 5 % 5,
              i % 5,
              Grade.STANDARD.get("lmh".indexOf(CELLS.charAt(i)))));
    }
    return ScoreGrader.of(Fcl.parse("offshore.fcl", fcl + "END_RULEBLOCK END_FUNCTION_BLOCK"));
  }

  /** Returns a grader whose rules read only the first input, and leave a gap from 4 to 6. */
  private static ScoreGrader gappy(String names) {
    String first = names.substring(0, names.indexOf(' '));
    return ScoreGrader.of(
        Fcl.parse(
            "gappy.fcl",
            """
        FUNCTION_BLOCK VAR_INPUT %s : REAL; END_VAR VAR_OUTPUT r : REAL; END_VAR
        FUZZIFY %2$s TERM small := TRIAN 0 1 4; TERM big := TRIAN 6 10 11; END_FUZZIFY
        DEFUZZIFY r TERM stop := 30; TERM go := 10; METHOD : COGS; DEFAULT := 0; END_DEFUZZIFY
        RULEBLOCK RULE 1 : IF %2$s IS small THEN r IS go; RULE 2 : IF %2$s IS big THEN r IS stop;
        END_RULEBLOCK END_FUNCTION_BLOCK
        """
                .formatted(names.replace(" ", " : REAL; "), first)));
  }

  @ParameterizedTest
  @CsvSource({"classic," + CLASSIC, "monotone,AND : PROD; ACT : PROD; ACCU : SUM;"})
  void givesJFuzzyLogicsRisks(String name, String operators) throws IOException {
    ScoreGrader grader = offshore(operators);
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/reference", name + ".csv"));
    assertThat(lines).hasSize(1301);
    for (String line : lines.subList(1, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      assertThat(grader.risk(row[0], row[1], row[2])).as(line).isCloseTo(row[3], within(1e-9));
    }
  }

  @Test
  void givesTheSameRisksFromManyThreads() throws InterruptedException {
    ScoreGrader grader = offshore(CLASSIC);
    double[] expected = risks(grader);
    double[][] results = new double[8][];
    List<Thread> threads =
        IntStream.range(0, results.length)
            .mapToObj(i -> new Thread(() -> results[i] = risks(grader)))
            .toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(Arrays.asList(results)).allSatisfy(result -> assertThat(result).isEqualTo(expected));
  }

  private static double[] risks(ScoreGrader grader) {
    return IntStream.range(0, 1000)
        .mapToDouble(i -> grader.risk(1 + i * 0.009, 1 + i % 7, 1 + i % 10))
        .toArray();
  }

  @Test
  void ordersGradesAlongTheAxisAndBreaksTiesUpwards() {
    ScoreGrader grader = offshore(CLASSIC);
    assertThat(grader.grades()).isEqualTo(Grade.STANDARD);
    assertThat(grader.membership(0.45).keySet()).containsExactly("low", "medium", "high");
    assertThat(grader.grade(0.2999)).isEqualTo(Grade.LOW);
    assertThat(grader.grade(0.3)).isEqualTo(Grade.MEDIUM);
    assertThatIllegalArgumentException().isThrownBy(() -> grader.grade(Double.NaN));
  }

  @Test
  void gradesSingletonsByDistanceAndNeverGivesTheDefault() {
    ScoreGrader grader = gappy("s o d");
    assertThat(grader.grade(19).name()).isEqualTo("go");
    assertThat(grader.grade(20).name()).isEqualTo("stop");
    assertThat(grader.risk(5, 5, 5)).isNaN();
    assertThatThrownBy(() -> Reasoning.of(grader, new Scores(5, 5, 5)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No rule fires");
    assertThat(Reasoning.of(grader, new Scores(8, 5, 5)).reliefs())
        .extracting(Reasoning.Relief::factor, Reasoning.Relief::score)
        .containsExactly(tuple(Factor.SEVERITY, 3.9));
  }

  @ParameterizedTest
  @CsvSource({"Det OCC severity,severity OCC Det", "x y z,x y z", "x y Sev,Sev x y"})
  void matchesInputsByNameAndThenByOrder(String declared, String matched) {
    assertThat(String.join(" ", gappy(declared).inputNames())).isEqualTo(matched);
  }

  @Test
  void feedsEachScoreToItsInput() {
    assertThat(gappy("d o s").risk(1, 1, 9)).isCloseTo(30, within(1e-12));
  }

  @Test
  void refusesInputsThatAreNotTheThreeScores() {
    assertThatThrownBy(() -> gappy("s o"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2 inputs");
    assertThatThrownBy(() -> gappy("s sev d"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("second input for severity");
  }

  @Test
  void explainsAGrade() {
    ScoreGrader grader = offshore(CLASSIC);
    Scores scores = new Scores(6, 4, 4);
    Reasoning reasoning = Reasoning.of(grader, scores);
    assertThat(reasoning.grade()).isEqualTo(Grade.MEDIUM);
    assertThat(reasoning.inputs().get(Factor.SEVERITY))
        .containsEntry("t2", 1.0)
        .containsEntry("t1", Math.exp(-2));
    assertThat(reasoning.rules().get(0))
        .isEqualTo(new Reasoning.FiredRule("57", "s is t2 and o is t1 and d is t1", "medium", 1));
    assertThat(reasoning.above().grade()).isEqualTo(Grade.HIGH);
    assertThat(reasoning.above().risk()).isCloseTo(0.109 / 0.18, within(1e-9));
    assertThat(reasoning.below().risk()).isCloseTo(0.3, within(1e-9));
    assertThat(reasoning.reliefs())
        .isNotEmpty()
        .allSatisfy(
            relief -> {
              assertThat(relief.grade()).isEqualTo(Grade.LOW);
              assertThat(
                      grader.grade(grader.risk(scores.with(relief.factor(), relief.score() + 0.1))))
                  .isEqualTo(Grade.MEDIUM);
            });
    assertThat(Reasoning.of(grader, new Scores(10, 10, 10)).above()).isNull();
    assertThat(Reasoning.of(grader, new Scores(1, 1, 1)).below()).isNull();
  }
}
