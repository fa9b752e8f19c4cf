package org.galeward.assess;

import java.util.Arrays;
import java.util.Locale;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.Evaluator;
import org.galeward.method.inference.MamdaniEngine;
import org.galeward.method.jfuzzylogic.JFuzzyLogic;

/** The engines that can run a rule base. */
public enum EngineKind {
  BUILTIN,
  JFUZZYLOGIC;

  public static EngineKind named(String name) {
    return Arrays.stream(values())
        .filter(kind -> kind.name().equalsIgnoreCase(name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "",
                    "the engine is " + Text.quote(name) + ".",
                    "Choose builtin or jfuzzylogic."));
  }

  public Evaluator load(FunctionBlock block) {
    return this == BUILTIN ? MamdaniEngine.of(block) : JFuzzyLogic.evaluator(block);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
