package org.galeward.method.fcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galeward.Shared;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.method.inference.MamdaniEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FclTest {
  private final String pump;

  FclTest() throws IOException {
    pump = Files.readString(Path.of("src/test/resources/fcl/pump.fcl"));
  }

  private static FunctionBlock parse(String text) {
    return Fcl.parse("pump.fcl", text);
  }

  private static List<Problem> faults(String text) {
    return catchThrowableOfType(InputException.class, () -> parse(text)).problems();
  }

  @Test
  void readsTheModelWithItsLines() {
    FunctionBlock block = parse(pump);
    assertThat(block.inputs()).extracting(Input::name).containsExactly("heat", "noise");
    assertThat(block.outputs())
        .extracting(Output::range)
        .containsExactly(new Range(0, 5), new Range(1, 6));
    assertThat(block.rules())
        .extracting(Rule::line, Rule::weight, r -> r.condition().words())
        .containsExactly(
            tuple(29, 1.0, "heat is cool and noise is not loud"),
            tuple(30, 0.5, "not (heat is cool or noise is quiet)"),
            tuple(33, 1.0, "heat is hot"));
  }

  @Test
  void meaningIgnoresLayoutCaseNumberingAndDialect() {
    String other =
        "\uFEFF# exported\n"
            + pump.replace("TRIAN", "Triangle")
                .replace("TRAPE", "Trapezoid")
                .replace("RULEBLOCK first", "RULEBLOCK")
                .replace("  ACCU : MAX;\n", "")
                .replace("DEFAULT := 0;", "ACCU : MAX; DEFAULT := nan;")
                .replace("DEFAULT := NC;", "ACCU : MAX; DEFAULT := nan | NC;")
                .replace("FUZZIFY heat", "FUZZIFY heat RANGE := (-inf .. inf);")
                .replace("FUZZIFY noise", "fuzzify NOISE RANGE := (0.000 .. 10.000);")
                .replace("slight, visits IS few;", "Slight and visits is few")
                .replace("WITH 0.5;", "with 5e-1")
                .replace("RULE 3", "rule last")
                .replace("\n", "\r\n");
    assertThat(parse(other).meaning()).isEqualTo(parse(pump).meaning());
  }

  @ParameterizedTest
  @CsvSource({
    "WITH 0.5,WITH 0.6",
    "AND : MIN,AND : PROD",
    "AND : MIN,ACT : PROD",
    "MAX,BSUM",
    "COG;,COA;",
    "0..5,0..6",
    "SIGM 2,SIGM 3",
    "IS NOT,IS",
    "IS many,IS few"
  })
  void meaningFollowsWhatChangesTheResult(String from, String to) {
    assertThat(parse(pump.replace(from, to)).meaning()).isNotEqualTo(parse(pump).meaning());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      := 6;           | := FUNCTION (2 * cold) + 1; | 22 | "cold" is not an input
      SIGM 2 5        | COSINE 2 5        | 7  | "COSINE" is not supported
      SIGM 2 5        | SIGM 2 noise      | 7  | "noise" is not a number
      SIGM 2 5        | GAUSS 2 0         | 7  | not a valid shape
      SIGM 2 5        | GAUSS 2           | 7  | takes 2 numbers
      SIGM 2 5        | GAUSS 1e999 1     | 7  | too large
      (10, 0)         | (-1, 0)           | 6  | left to right
      (10, 0)         | (10, 2)           | 6  | from 0 to 1
      TERM hot        | TERM cool         | 7  | already a term
      0..5            | 5..0              | 18 | is empty
      : COGS          | : COG             | 21 | does not suit
      AND : MIN       | AND : HAMACHER    | 27 | "HAMACHER" is not supported
      IS hot          | IS very hot       | 33 | hedges
      heat IS hot     | wear IS heavy     | 33 | in a condition
      visits IS many  | heat IS hot       | 33 | cannot be concluded
      WITH 0.5        | WITH 2000            | 30 | weight is 2000
      heat : REAL     | heat : INT        | 3  | "INT"
      to 8 */         | to 8              | 11 | never closed
      END_FUNCTION_BLOCK | ''             | 37 | end of the file
      """)
  void refusesByNameAndLine(String from, String to, int line, String words) {
    assertThat(faults(pump.replace(from, to)).get(0).toString())
        .startsWith("pump.fcl, line " + line + ", column ")
        .contains(words);
  }

  @Test
  void listsSyntaxErrorsAndUndefinedTermsTogether() {
    assertThat(
            faults(
                pump.replace("hot := SIGM", "hot SIGM")
                    .replace("loud THEN", "loud THEN THEN")
                    .replace("IS heavy", "IS hevy")
                    .replace("IF heat IS hot", "IF heet IS hot")))
        .extracting(Problem::place, Problem::cause)
        .containsExactly(
            tuple("pump.fcl, line 7, column 12", "Did not expect \"SIGM\"."),
            tuple("pump.fcl, line 29, column 55", "Did not expect \"THEN\"."),
            tuple("pump.fcl, line 30, column 65", "\"hevy\" is not a term of wear."),
            tuple("pump.fcl, line 33, column 15", "\"heet\" is not a declared variable."));
  }

  @Test
  void refusesTwoAccumulationsOfOneOutput() {
    assertThat(faults(pump.replaceFirst("ACCU : MAX", "ACCU : BSUM")).toString())
        .contains("visits is accumulated by MAX here, but by BSUM");
  }

  @Test
  void readsAndAndOrFromLeftToRightUnlessTheDialectIsInDoubt() {
    String mixed =
        pump.replace("IF heat IS hot", "IF heat IS hot OR heat IS cool AND noise IS loud");
    assertThat(parse(mixed).rules().get(2).condition().words())
        .isEqualTo("(heat is hot or heat is cool) and noise is loud");
    assertThat(faults(mixed.replace("IS many;", "IS many")).toString()).contains("Add parentheses");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThat(parse(nested(FclParser.MAX_NESTING)).meaning()).isEqualTo(parse(pump).meaning());
    assertThat(faults(nested(FclParser.MAX_NESTING + 1)).toString())
        .contains("nested more than 64");
    assertThat(faults(nested(100_000)).toString()).contains("nested more than 64");
    assertThat(faults(" ".repeat(Fcl.MAX_CHARS + 1)).toString()).contains("the limit is");
    assertThat(
            faults(pump.replace("IF heat", "IF " + "heat IS hot OR ".repeat(300) + "heat"))
                .toString())
        .contains("256 clauses");
    assertThat(faults(pump.replace("TERM few := 1;", "TERM few := 1;".repeat(5000))).toString())
        .contains("5000 terms");
    assertThat(faults(pump.replace("RULE 3", "RULE 3 : IF;\n".repeat(2000) + "RULE 3")))
        .hasSize(FclFaults.MAX_FAULTS + 1);
  }

  private String nested(int depth) {
    return pump.replace("heat IS hot", "(".repeat(depth) + "heat IS hot" + ")".repeat(depth));
  }

  @Test
  void refusesTheCraneWithItsLineAndTerm() throws IOException {
    assertThat(faults(Files.readString(Shared.file("fcl/public/container_crane.fcl"))))
        .singleElement()
        .asString()
        .contains("line 43", "\"pos_big\" is not a term of power");
  }

  @Property(seed = "1", tries = 3000)
  void mutatedFilesRunOrAreRefusedWithAPlace(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words = new ArrayList<>(List.of(pump.split("(?<=[\\s(])|(?=[;,)])")));
    List<String> strays =
        List.of(
            "", "(", ")", "-1 ", "0 ", "1e99 ", "1e-320 ", "nan ", "-inf ", "\0", "\uD83D", "(*",
            ";");
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      List<String> from = random.nextBoolean() ? words : strays;
      String word = from.get(random.nextInt(from.size()));
      int at = random.nextInt(words.size());
      if (random.nextBoolean()) {
        words.set(at, word);
      } else {
        words.add(at, word);
      }
    }
    FunctionBlock block;
    try {
      block = parse(String.join("", words));
    } catch (InputException refusal) {
      assertThat(refusal.problems())
          .isNotEmpty()
          .allMatch(p -> p.place().matches("pump.fcl, line \\d+, column \\d+"));
      return;
    }
    assertThat(block.meaning()).contains("rule");
    assertThat(
            MamdaniEngine.of(block)
                .evaluate(random.doubles(block.inputs().size(), 0, 10).toArray()))
        .noneMatch(o -> Double.isInfinite(o.value()));
  }
}
