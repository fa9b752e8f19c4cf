package org.galeward;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Scores;
import org.galeward.method.inference.ScoreGrader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalewardTest {
  @Test
  void theExampleInTheDocsCompilesAndRuns(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("docs/reference/java-api.md"));
    int start = page.indexOf("```java\n") + "```java\n".length();
    Path source =
        Files.writeString(
            folder.resolve("Example.java"), page.substring(start, page.indexOf("```", start)));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", "target/classes", source.toString()))
        .isZero();
    PrintStream original = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (var loader =
        new java.net.URLClassLoader(
            new java.net.URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      System.setOut(new PrintStream(out, true, UTF_8));
      loader
          .loadClass("Example")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(original);
    }
    assertThat(out.toString(UTF_8).lines()).hasSize(15).startsWith("FM5 high predictive");
  }

  @Test
  void aListAndASheetGetTheSameAssessments(@TempDir Path folder) throws IOException {
    // Long names push the sheet out of memory and into temporary files.
    Random random = new Random(1);
    List<FailureMode> modes =
        IntStream.range(0, 9_000)
            .mapToObj(
                i ->
                    new FailureMode(
                        "M" + i,
                        i % 9 == 0 ? null : "T" + random.nextInt(2_000),
                        null,
                        "é".repeat(1_000) + i,
                        new Scores(
                            1 + random.nextInt(10),
                            1 + random.nextInt(10),
                            1 + random.nextInt(10))))
            .toList();
    Path file =
        Files.writeString(
            folder.resolve("fleet.csv"),
            modes.stream()
                .map(
                    m ->
                        String.join(
                            ",",
                            m.id(),
                            Objects.toString(m.turbine(), ""),
                            m.name(),
                            "" + m.scores().severity(),
                            "" + m.scores().occurrence(),
                            "" + m.scores().detection()))
                .collect(
                    joining(
                        "\n", "id,turbine,failure_mode,severity,occurrence,detection\n", "\n")));
    Galeward galeward = Galeward.standard();
    assertThat(galeward.assess(file))
        .isEqualTo(galeward.assess(modes))
        .anyMatch(a -> a.advice().joinsVisit());
  }

  @Test
  void theIdFollowsTheMeaningOfTheRules() {
    String equal = Galeward.builder().weights(1, 1, 1).build().ruleBaseId();
    assertThat(Galeward.builder().weights(2, 2, 2).build().ruleBaseId()).isEqualTo(equal);
    assertThat(Galeward.builder().weights(1, 1, 1).inference("monotone").build().ruleBaseId())
        .isNotEqualTo(equal);
  }

  @Property(seed = "1", tries = 60)
  void underMonotoneInferenceAHigherScoreNeverLowersTheRisk(@ForAll long seed) {
    Random random = new Random(seed);
    ScoreGrader grader =
        Galeward.builder()
            .weights(random.nextDouble(), random.nextDouble(), random.nextDouble())
            .inference("monotone")
            .grading()
            .grader();
    for (int i = 0; i < 200; i++) {
      Scores scores =
          new Scores(random.nextDouble(1, 10), random.nextDouble(1, 10), random.nextDouble(1, 10));
      Factor factor = Factor.ALL.get(i % 3);
      Scores worse = scores.with(factor, Math.min(10, scores.get(factor) + random.nextDouble()));
      assertThat(grader.risk(worse)).isGreaterThanOrEqualTo(grader.risk(scores) - 1e-12);
    }
  }
}
