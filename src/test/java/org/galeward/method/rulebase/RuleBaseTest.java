package org.galeward.method.rulebase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galeward.Shared;
import org.galeward.fmea.Grade;
import org.galeward.input.config.ModelFile;
import org.galeward.method.weights.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleBaseTest {
  private static final Model SHIPPED = ModelFile.shipped();

  private static RuleBase pinned(String pin) {
    return RuleBase.of(ModelFile.parse("m.yaml", "pins:\n  - " + pin));
  }

  private static List<Long> counts(Model model) {
    return Grade.STANDARD.stream()
        .map(
            grade ->
                RuleBase.of(model).rules().stream()
                    .filter(rule -> rule.grade().equals(grade))
                    .count())
        .toList();
  }

  private static List<String> publishedRulesMissedBy(RuleBase base) throws IOException {
    List<String> published =
        Files.readAllLines(Path.of("src/test/resources/published/chen-rules.csv"));
    assertThat(published).hasSize(126);
    List<String> ours =
        base.rules().stream()
            .map(r -> r.severity() + "," + r.occurrence() + "," + r.detection() + "," + r.grade())
            .toList();
    return published.stream().skip(1).filter(row -> !ours.contains(row)).toList();
  }

  @Test
  void partitionsTheCells() {
    assertThat(counts(SHIPPED)).containsExactly(39L, 37L, 49L);
    assertThat(counts(Model.of(new Weights(1, 1, 1)))).containsExactly(35L, 37L, 53L);
    assertThat(counts(Model.of(new Weights(0.253, 0.104, 0.643)))).containsExactly(38L, 38L, 49L);
    assertThat(counts(Model.of(new Weights(1, 0, 0)))).containsExactly(50L, 25L, 50L);
    assertThat(counts(ModelFile.parse("m", "shares: [0, 0, 1]"))).containsExactly(0L, 0L, 125L);
  }

  @Test
  void takesTheLaterOfTwoEquallyNearCuts() {
    // With equal weights, groups end after 4 and after 10 cells.
    assertThat(counts(ModelFile.parse("m", "{weights: [1, 1, 1], shares: [7, 0, 118]}")))
        .containsExactly(10L, 0L, 115L);
  }

  @Test
  void matchesAllPublishedRulesButOne() throws IOException {
    assertThat(publishedRulesMissedBy(RuleBase.of(SHIPPED))).containsExactly("1,5,4,medium");
  }

  @Test
  void matchesThemAllWithOnePin() throws IOException {
    RuleBase base = pinned("{severity: 1, occurrence: 5, detection: 4, grade: medium}");
    assertThat(publishedRulesMissedBy(base)).isEmpty();
    assertThat(base.warnings()).isEmpty();
    assertThat(base.rule(1, 5, 4).pinned()).isTrue();
    assertThat(RuleBase.of(SHIPPED).diff(base))
        .containsExactly(new RuleChange(RuleBase.of(SHIPPED).rule(1, 5, 4), base.rule(1, 5, 4)));
  }

  @Test
  void warnsOfAPinThatBreaksTheOrder() {
    assertThat(pinned("{severity: 5, occurrence: 5, detection: very_high, grade: low}").warnings())
        .singleElement()
        .asString()
        .startsWith(
            "m.yaml, line 2: The pin grades (S5, O5, D5) low, but the better cell (S4, O5, D5) is high");
  }

  @Property(seed = "1", tries = 300)
  void aHigherLevelNeverLowersAGrade(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 1000) int fineness) {
    int[] n = new Random(seed).ints(6, 0, fineness).toArray();
    n[Math.floorMod(seed, 3)]++;
    n[3 + Math.floorMod(seed / 3, 3)]++;
    RuleBase base =
        RuleBase.of(
            new Model(
                Weighting.direct(new Weights(n[0], n[1], n[2])),
                new Shares(n[3], n[4], n[5]),
                Inference.CLASSIC,
                List.of(),
                Terms.PUBLISHED));
    for (RuleCell rule : base.rules()) {
      assertThat(
              base.rules().stream()
                  .noneMatch(
                      worse ->
                          worse.dominates(rule) && worse.grade().level() < rule.grade().level()))
          .as(rule.cell())
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsTheShippedFclUpToDate(Inference inference) {
    String file = "fcl/offshore-" + inference.key() + ".fcl";
    assertThat(Path.of(file))
        .as("run: bin/galeward rules generate --inference %s -o %s", inference.key(), file)
        .content(UTF_8)
        .isEqualTo(RuleBase.of(SHIPPED.withInference(inference)).fcl());
  }

  @ParameterizedTest
  @EnumSource
  void writesTheFormThatJFuzzyLogicLoaded(Inference inference) throws IOException {
    String reference = Files.readString(Shared.file("fcl/reference/" + inference.key() + ".fcl"));
    assertThat(RuleBase.of(SHIPPED.withInference(inference)).fcl())
        .contains("Weights: severity 0.6333")
        .endsWith("*)\n" + reference);
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai"})
  void writesTheSameUnderEveryLocale(String tag) {
    String model =
        "{inference: CLASSIC, shares: [2.5, 3, 4], pins: [{severity: HIGH, occurrence: 1, detection: 1, grade: HIGH}]}";
    String expected = RuleBase.of(ModelFile.parse("m", model)).fcl();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(tag));
      assertThat(RuleBase.of(ModelFile.parse("m", model)).fcl()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }
}
