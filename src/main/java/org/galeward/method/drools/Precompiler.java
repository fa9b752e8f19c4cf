package org.galeward.method.drools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.drools.base.util.Drools;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.galeward.strategy.Conclusion;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** The build step that turns the shipped DRL into classes, so that a run need not compile it. */
public final class Precompiler {
  private Precompiler() {}

  /** Writes the classes under the folder that the one argument names, unless they are current. */
  public static void main(String[] args) throws IOException {
    for (RuleKind kind : RuleKind.values()) {
      compile(kind, Path.of(args[0]));
    }
  }

  private static void compile(RuleKind kind, Path classes) throws IOException {
    Path output = classes.resolve(kind.compiledFolder());
    Path stamp = classes.resolveSibling(kind.fileName() + ".stamp");
    String inputs = fingerprint(kind, classes);
    if (Files.exists(classes.resolve(ShippedRules.index(kind)))
        && Files.exists(stamp)
        && Files.readString(stamp).equals(inputs)) {
      return;
    }
    InternalKieModule module = build(kind);
    Files.deleteIfExists(stamp);
    Files.createDirectories(output);
    for (Path stale : filesIn(output)) {
      Files.delete(stale);
    }
    for (String file : module.getFileNames()) {
      if (file.startsWith(kind.compiledFolder()) && file.endsWith(".class")) {
        Path target = classes.resolve(file);
        Files.createDirectories(target.getParent());
        Files.write(target, module.getBytes(file));
        if (file.matches(".*/Rules\\p{XDigit}+\\.class")) {
          Files.writeString(
              classes.resolve(ShippedRules.index(kind)),
              file.replace(".class", "").replace('/', '.'));
        }
      }
    }
    Files.writeString(stamp, inputs);
  }

  private static InternalKieModule build(RuleKind kind) {
    KieServices kie = KieServices.get();
    KieFileSystem files =
        kie.newKieFileSystem()
            .generateAndWritePomXML(kie.newReleaseId("org.galeward", kind.fileName(), "1"))
            .write(
                "src/main/resources/" + kind.compiledFolder() + kind.fileName(),
                ShippedRules.source(kind));
    KieBuilder builder =
        kie.newKieBuilder(files, Precompiler.class.getClassLoader())
            .buildAll(ExecutableModelProject.class);
    if (builder.getResults().hasMessages(Message.Level.ERROR)) {
      // The compiler for users' files gives lines, which the code generator does not.
      RuleCompiler.compile(kind, "rules/" + kind.fileName(), ShippedRules.source(kind));
      throw new IllegalStateException(builder.getResults().toString());
    }
    return (InternalKieModule) builder.getKieModule();
  }

  /** Covers all that the generated classes depend on: the DRL, the facts and Drools. */
  private static String fingerprint(RuleKind kind, Path classes) throws IOException {
    StringBuilder print =
        new StringBuilder(Drools.getFullVersion())
            .append(' ')
            .append(Arrays.hashCode(ShippedRules.source(kind)));
    for (Class<?> fact :
        Stream.concat(kind.facts().stream(), Stream.of(Conclusion.class)).toList()) {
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
