package org.galeward.cli;

import org.galeward.assess.EngineKind;
import picocli.CommandLine.Option;

/** The option that chooses who runs the FCL. */
final class EngineOption {
  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description =
          "builtin (the default), or jfuzzylogic for your own jar, named by GALEWARD_JFUZZYLOGIC.")
  EngineKind kind = EngineKind.BUILTIN;
}
