package org.galeward.method.inference;

import com.fuzzylite.FuzzyLite;
import com.fuzzylite.defuzzifier.IntegralDefuzzifier;
import com.fuzzylite.imex.FclImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.logging.LogManager;

/** jfuzzylite as a peer: a rule base of three inputs and one output, summed over 1,000 points. */
public final class Fuzzylite {
  static {
    // Loading jfuzzylite turns on the finest logging for the whole JVM.
    FuzzyLite.setLogging(false);
    try {
      LogManager.getLogManager().readConfiguration();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final com.fuzzylite.Engine engine;

  public Fuzzylite(String fcl) {
    engine = new FclImporter().fromString(fcl);
    ((IntegralDefuzzifier) engine.getOutputVariable(0).getDefuzzifier()).setResolution(Grid.POINTS);
  }

  public double risk(double s, double o, double d) {
    engine.getInputVariable(0).setValue(s);
    engine.getInputVariable(1).setValue(o);
    engine.getInputVariable(2).setValue(d);
    engine.process();
    return engine.getOutputVariable(0).getValue();
  }
}
