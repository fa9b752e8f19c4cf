package org.galeward;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the table of layers in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CODE = new ClassFileImporter().importPath("target/classes");

  /** Returns the packages of each layer, lowest first. */
  private static List<List<String>> layers() throws IOException {
    return Files.readAllLines(Path.of("docs/architecture.md")).stream()
        .filter(line -> line.matches("\\| \\d .*"))
        .map(
            line ->
                Pattern.compile("`(\\w+)`")
                    .matcher(line.split("\\|", -1)[2])
                    .results()
                    .map(
                        name ->
                            name.group(1).equals("Galeward")
                                ? "org.galeward"
                                : "org.galeward." + name.group(1) + "..")
                    .toList())
        .toList();
  }

  private static String[] packages(List<List<String>> layers) {
    return layers.stream().flatMap(List::stream).toArray(String[]::new);
  }

  @Test
  void everyPackageIsOnThePage() throws IOException {
    classes()
        .that()
        .resideInAPackage("org.galeward..")
        .should()
        .resideInAnyPackage(packages(layers()))
        .check(CODE);
  }

  @Test
  void importsFlowOneWay() throws IOException {
    List<List<String>> layers = layers();
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(layers.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(layers.subList(i, layers.size())))
          .check(CODE);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theVocabularyNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("..fmea")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("..fmea", "java..", "org.jspecify..")
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.v4.., ..fcl..",
    "org.drools.., ..method.drools..",
    "org.kie.., ..method.drools..",
    "picocli.., ..cli..",
    "org.yaml.., ..config.."
  })
  void aLibraryStaysInItsPackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CODE);
  }

  @Test
  void theMethodKnowsNoFileFormat() throws IOException {
    noClasses()
        .that()
        .resideInAnyPackage(packages(layers().subList(0, 2)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.fasterxml..", "de.siegmar..", "io.micronaut..")
        .check(CODE);
  }
}
