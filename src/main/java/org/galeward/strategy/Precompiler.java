package org.galeward.strategy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.util.Drools;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** The build step that turns the shipped DRL into classes, so that a run need not compile it. */
public final class Precompiler {
  private Precompiler() {}

  /** Writes the classes under the folder that the one argument names, unless they are current. */
  public static void main(String[] args) throws IOException {
    Path classes = Path.of(args[0]);
    Path output = classes.resolve(ShippedRules.COMPILED);
    Path stamp = classes.resolveSibling("strategies.stamp");
    String inputs = fingerprint(classes);
    if (Files.exists(classes.resolve(ShippedRules.INDEX))
        && Files.exists(stamp)
        && Files.readString(stamp).equals(inputs)) {
      return;
    }
    InternalKieModule module = build();
    Files.deleteIfExists(stamp);
    Files.createDirectories(output);
    for (Path stale : filesIn(output)) {
      Files.delete(stale);
    }
    for (String file : module.getFileNames()) {
      if (file.startsWith(ShippedRules.COMPILED) && file.endsWith(".class")) {
        Path target = classes.resolve(file);
        Files.createDirectories(target.getParent());
        Files.write(target, module.getBytes(file));
        if (file.matches(".*/Rules\\p{XDigit}+\\.class")) {
          Files.writeString(
              classes.resolve(ShippedRules.INDEX), file.replace(".class", "").replace('/', '.'));
        }
      }
    }
    Files.writeString(stamp, inputs);
  }

  private static InternalKieModule build() {
    KieServices kie = KieServices.get();
    KieFileSystem files =
        kie.newKieFileSystem()
            .generateAndWritePomXML(kie.newReleaseId("org.galeward", "strategies", "1"))
            .write(
                "src/main/resources/" + ShippedRules.COMPILED + ShippedRules.FILE_NAME,
                ShippedRules.source());
    KieBuilder builder =
        kie.newKieBuilder(files, Precompiler.class.getClassLoader())
            .buildAll(ExecutableModelProject.class);
    if (builder.getResults().hasMessages(Message.Level.ERROR)) {
      // The compiler for users' files gives lines, which the code generator does not.
      Strategies.compile("rules/" + ShippedRules.FILE_NAME, ShippedRules.source());
      throw new IllegalStateException(builder.getResults().toString());
    }
    return (InternalKieModule) builder.getKieModule();
  }

  /** Covers all that the generated classes depend on: the DRL, the facts and Drools. */
  private static String fingerprint(Path classes) throws IOException {
    StringBuilder print =
        new StringBuilder(Drools.getFullVersion())
            .append(' ')
            .append(Arrays.hashCode(ShippedRules.source()));
    for (Class<?> fact :
        List.of(Mode.class, Conclusion.class, Strategy.class, Action.class, JoinVisit.class)) {
      print
          .append(' ')
          .append(
              Arrays.hashCode(
                  Files.readAllBytes(
                      classes.resolve(fact.getName().replace('.', '/') + ".class"))));
    }
    return print.toString();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }
}
