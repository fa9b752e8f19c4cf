package org.galeward.strategy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** Finds the shipped rules, and the classes that {@link Precompiler} made of them. */
final class ShippedRules {
  static final String FILE_NAME = "strategies.drl";
  static final String FOLDER = "org/galeward/rules/";

  /** Where the classes go: the folder of the package that the DRL declares. */
  static final String COMPILED = "org/galeward/strategy/shipped/";

  /** Holds the name of the generated model class. */
  static final String INDEX = COMPILED + "model.txt";

  private ShippedRules() {}

  static byte[] source() {
    return read(FOLDER + FILE_NAME);
  }

  static KieBase load() {
    String name = new String(read(INDEX), StandardCharsets.UTF_8);
    try {
      return KieBaseBuilder.createKieBaseFromModel(
          Class.forName(name).asSubclass(Model.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "The compiled strategy rules are damaged. Run ./mvnw clean package.", e);
    }
  }

  private static byte[] read(String resource) {
    try (InputStream in = ShippedRules.class.getResourceAsStream("/" + resource)) {
      if (in == null) {
        throw new IllegalStateException(resource + " is missing. Run ./mvnw process-classes.");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
