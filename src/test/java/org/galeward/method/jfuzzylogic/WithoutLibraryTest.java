package org.galeward.method.jfuzzylogic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.galeward.fmea.InputException;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.MamdaniEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WithoutLibraryTest {
  private static final FunctionBlock BLOCK = new RandomFcl(new Random(1)).block(Defuzzifier.COG);

  static FunctionBlock block(String shape, String output, String rules) {
    return Fcl.parse(
        "own.fcl",
        """
        FUNCTION_BLOCK VAR_INPUT x : REAL; unused : REAL; END_VAR VAR_OUTPUT y : REAL; END_VAR
        FUZZIFY x TERM t := %s; END_FUZZIFY DEFUZZIFY y %s END_DEFUZZIFY
        RULEBLOCK %s END_RULEBLOCK END_FUNCTION_BLOCK
        """
            .formatted(shape, output, rules));
  }

  private static void assertRefused(String jar, String cause) {
    assertThatThrownBy(() -> JFuzzyLogic.evaluator(BLOCK, jar))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            cause, "set GALEWARD_JFUZZYLOGIC to its path", "engine as builtin");
  }

  @Test
  void saysHowToSupplyTheJar(@TempDir Path folder) {
    assertRefused(null, "is not set");
    assertRefused(" ", "is not set");
    assertRefused("a\0b", "not a valid path");
    assertRefused(folder.toString(), "not a readable file");
    assertRefused(folder.resolve("absent.jar").toString(), "absent.jar is not a readable file");
  }

  @Test
  void refusesAWrongJar(@TempDir Path folder) throws IOException {
    assertRefused(
        Files.writeString(folder.resolve("text.jar"), "text").toString(), "not a complete jar");
    Path damaged = folder.resolve("damaged.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(damaged))) {
      jar.putNextEntry(new JarEntry("net/sourceforge/jFuzzyLogic/FIS.class"));
      jar.write(new byte[16]);
    }
    assertRefused(damaged.toString(), "ClassFormatError");
  }

  @Test
  void refusesByNameWhatItWouldComputeDifferently() {
    FunctionBlock block =
        block(
            "GAUSS 0 1e-170",
            "TERM a := TRIAN 0 1 2;",
            "AND : PROD; OR : MAX; RULE 7 : IF (x IS t AND x IS t) OR x IS t THEN y IS a;");
    assertThatThrownBy(() -> FclTranslation.of(block))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "own.fcl, line 2",
            "sigma below",
            "own.fcl, line 3: Rule 7 joins AND : PROD with OR : MAX");
  }

  @Test
  void roundingUnderProborLeavesALevelTopWhole() {
    FunctionBlock block =
        block(
            "(0, 1)",
            "TERM a := GAUSS 0 0.4; TERM b := TRAPE 0.2005 0.2005 0.6005 0.6005; RANGE := (0 .. 1); METHOD : MM;",
            "ACCU : PROBOR; RULE 1 : IF x IS t THEN y IS a WITH 0.9; RULE 2 : IF x IS t THEN y IS b;");
    assertThat(MamdaniEngine.of(block).evaluate(0, 0).get(0).value())
        .isCloseTo(0.4005, within(1e-9));
  }

  @Test
  void theTranslationKeepsTheResults() {
    RandomFcl random = new RandomFcl(new Random(2));
    for (int i = 0; i < 40; i++) {
      FunctionBlock block = random.block(i % 2 == 0 ? Defuzzifier.COG : Defuzzifier.COGS);
      String fcl = FclTranslation.of(block).fcl();
      assertThat(fcl).doesNotContain("NSUM", "DEFAULT", "Triangle", "log", "_sum");
      double[] inputs = random.inputs();
      assertThat(
              MamdaniEngine.of(Fcl.parse("translated.fcl", fcl))
                  .evaluate(inputs)
                  .get(0)
                  .orDefault())
          .usingComparator((a, b) -> Math.abs(a - b) < 1e-9 ? 0 : Double.compare(a, b))
          .isEqualTo(Double.valueOf(MamdaniEngine.of(block).evaluate(inputs).get(0).value()));
    }
  }
}
