package org.galeward.method.drools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/** Finds the shipped rules, and the classes that {@link Precompiler} made of them. */
final class ShippedRules {
  private ShippedRules() {}

  /** Returns the resource that holds the name of the generated model class. */
  static String index(RuleKind kind) {
    return kind.compiledFolder() + "model.txt";
  }

  static byte[] source(RuleKind kind) {
    return read("org/galeward/rules/" + kind.fileName());
  }

  static KieBase load(RuleKind kind) {
    String name = new String(read(index(kind)), StandardCharsets.UTF_8);
    try {
      return KieBaseBuilder.createKieBaseFromModel(
          Class.forName(name).asSubclass(Model.class).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "The compiled rules are damaged. Run ./mvnw clean package.", e);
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
