package org.galeward;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the code to the table of layers in docs/contribute/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .importUrl(Galeward.class.getProtectionDomain().getCodeSource().getLocation());
  private static final Path SOURCE = Path.of("src/main/java/org/galeward");
  private static final List<String> DOORS = List.of("cli", "http", "web", "stream");

  /** Returns the packages of each layer, lowest first. */
  private static List<List<String>> layers() throws IOException {
    return Files.readAllLines(Path.of("docs/contribute/architecture.md")).stream()
        .filter(line -> line.matches("\\| \\d+ \\|.*"))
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

  private static String[] ours(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "org.galeward." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyPackageIsOnThePageAndTheyAreFew() throws IOException {
    classes()
        .that()
        .resideInAPackage("org.galeward..")
        .should()
        .resideInAnyPackage(packages(layers()))
        .check(CODE);
    try (Stream<Path> folders = Files.list(SOURCE)) {
      assertThat(folders.filter(Files::isDirectory)).hasSizeLessThanOrEqualTo(15);
    }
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
  void theApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage(ours("fmea strategy"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.galeward..", "java..", "org.jspecify..")
        .check(CODE);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.v4.., method.fcl",
    "org.drools.., method.drools",
    "org.kie.., method.drools",
    "org.yaml.., input.config http",
    "org.jdbi.., service",
    "java.sql.., service.store",
    "org.apache.kafka.., stream",
    "io.micronaut.., http web",
    "picocli.., cli"
  })
  void aLibraryStaysInItsPackage(String library, String owners) {
    noClasses()
        .that()
        .resideOutsideOfPackages(ours(owners))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CODE);
  }

  @Test
  void theMethodKnowsNoFileFormat() {
    noClasses()
        .that()
        .resideInAnyPackage(ours("method scada plumbing"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.fasterxml..", "de.siegmar..")
        .check(CODE);
  }

  @Test
  void nothingBelowTheDoorsSpellsAnOptionARouteOrAStatus() throws IOException {
    Pattern spelt =
        Pattern.compile("\"(?:[^\"\\n]*[ (])?--[a-z]{2}|/v1/|new \\w+\\(\\s*[2-5]0\\d,");
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCE)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!DOORS.contains(SOURCE.relativize(file).getName(0).toString())) {
          spelt
              .matcher(Files.readString(file))
              .results()
              .forEach(match -> found.add(file + ": " + match.group()));
        }
      }
    }
    assertThat(found).isEmpty();
  }
}
