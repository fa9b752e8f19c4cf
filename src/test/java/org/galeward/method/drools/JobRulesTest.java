package org.galeward.method.drools;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.Health;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.RecentStoppages;
import org.galeward.fmea.Recommendation;
import org.galeward.fmea.Scores;
import org.galeward.fmea.SignalLoss;
import org.galeward.fmea.UnmatchedFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row of the shipped table, at its edges. */
class JobRulesTest {
  private static final Instant AT = Instant.parse("2024-03-20T00:00:00Z");

  private static Evidence evidence(
      Health health, RecentStoppages recent, List<UnmatchedFault> unmatched) {
    Evidence.Basis measured = Evidence.Basis.MEASURED;
    return new Evidence(
        measured, measured, measured, 9, 9, 99, 9, 0, health, AT, recent, Double.NaN, unmatched);
  }

  private static GradedMode mode(String id, Grade grade, Evidence evidence) {
    return new GradedMode(
        new FailureMode(id, "T", "Gearbox", "Wear", new Scores(5, 5, 5), evidence), 0.5, grade);
  }

  private static String jobs(Grade grade, Evidence evidence) {
    return JobRules.shipped()
        .raise(List.of(mode("A", grade, evidence)), Grade.MEDIUM, mode -> false)
        .stream()
        .map(job -> job.kind() + " " + job.withinDays())
        .sorted()
        .collect(joining(" and "));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      # alert, stopped hours, count, hours, longest, high, medium, low, unmatched
      NONE, 0, 0, 0, 0, '', '', '', ''
      NONE, 23, 0, 0, 0, '', '', '', ''
      NONE, 24, 0, 0, 0, repair 1, repair 1, repair 2, repair 1
      LIMIT, 0, 0, 0, 0, inspect 2, inspect 2, inspect 7, ''
      DRIFT, 0, 0, 0, 0, inspect 7, inspect 14, inspect 30, ''
      NONE, 0, 2, 23.9, 20, '', '', '', ''
      NONE, 0, 2, 24, 20, investigate 7, investigate 7, investigate 14, investigate 7
      NONE, 0, 1, 71.9, 71.9, '', '', '', ''
      NONE, 0, 1, 72, 72, investigate 7, investigate 14, investigate 30, investigate 14
      NONE, 0, 3, 1, 1, investigate 14, investigate 30, investigate null, ''
      NONE, 0, 3, 80, 75, investigate 7, investigate 7, investigate 14, investigate 7
      """)
  void followsTheTable(
      Health.Alert alert,
      long stopped,
      long count,
      double hours,
      double longest,
      String high,
      String medium,
      String low,
      String unmatched) {
    RecentStoppages recent =
        new RecentStoppages(
            count, hours, longest, AT, stopped == 0 ? null : AT.minusSeconds(3_600 * stopped));
    Evidence own = evidence(new Health(alert, true, "oil_temp", 5, AT), recent, List.of());
    assertThat(Stream.of(Grade.HIGH, Grade.MEDIUM, Grade.LOW).map(grade -> jobs(grade, own)))
        .containsExactly(high, medium, low);
    assertThat(
            jobs(
                Grade.HIGH,
                evidence(
                    Health.UNWATCHED,
                    RecentStoppages.NONE,
                    List.of(new UnmatchedFault("Smoke", recent)))))
        .isEqualTo(unmatched);
  }

  @Test
  void lostSignalsAreOneJobForTheTurbine() {
    List<GradedMode> modes =
        Stream.of("oil", "air")
            .map(
                name ->
                    mode(
                        name,
                        Grade.HIGH,
                        evidence(
                            new Health(
                                Health.Alert.NONE,
                                false,
                                name,
                                Double.NaN,
                                null,
                                "",
                                "Lost.",
                                new SignalLoss(List.of(name), AT)),
                            RecentStoppages.NONE,
                            List.of())))
            .toList();
    assertThat(JobRules.shipped().raise(modes, Grade.MEDIUM, mode -> false))
        .extracting(RaisedJob::kind, RaisedJob::mode, RaisedJob::withinDays, RaisedJob::reason)
        .containsExactly(
            tuple(
                "restore-data",
                null,
                null,
                "Sound data has been missing since 20 March 2024 for air, oil, so a fault could go unseen."));
  }

  @Test
  void aMissingResidualPassesNoThresholdOnAnyRow() throws IOException {
    StringBuilder drl =
        new StringBuilder(
            Files.readString(Path.of("src/test/resources/cases/missing-residual.drl")));
    for (String test :
        List.of("< 3", "<= 3.5", ">= 3", "> -1e9", "== 0", "> 1 && < 9", "> severity", "< risk")) {
      drl.append(
          "\nrule \""
              + test
              + "\" when $m : Mode(residual "
              + test
              + ") then insert(new Action($m, \"x\")); end");
    }
    drl.append(
        "\nrule join when Mode($r : residual) $m : Mode(residual >= $r) then insert(new Action($m, \"x\")); end");
    List<GradedMode> rows =
        IntStream.range(0, 1_000).mapToObj(i -> Modes.mode("M" + i, null, Grade.LOW)).toList();
    Strategies rules = Modes.compile("missing.drl", drl.toString());
    assertThat(rules.advise(rows)).flatMap(Advice::actions).isEmpty();
    Evidence warm =
        evidence(
            new Health(Health.Alert.NONE, true, "oil_temp", 2.5, null),
            RecentStoppages.NONE,
            List.of());
    assertThat(rules.advise(List.of(mode("A", Grade.LOW, warm))).get(0).actions())
        .extracting(Recommendation::text)
        .containsExactly("gt1", "gt2", "x");
  }
}
