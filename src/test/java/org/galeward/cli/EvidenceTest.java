package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvidenceTest {
  /** Made up. */
  private static final String SCORES =
      """
      turbine,id,severity,occurrence,detection,stoppages,downtimeHours,observedDays,severitySource,occurrenceSource,condition,alert,signal,residual,alertSince
      T1,A,9,7,6,3,24.5,365,catalogue,measured,drift,drift,bearing,8.25,2024-05-01T00:00:00Z
      T1,B,6,4,2,0,0,365,catalogue,measured,unknown,,oil,,
      T2,B,6,4,2,0,0,365,catalogue,default,unwatched,,,,
      """;

  @Test
  void reachesTheExplanation() {
    assertThat(Run.fed(SCORES, "assess", "-", "--explain", "T1/A").ok())
        .contains(
            "A has run hot since 1 May 2024: bearing is 8.3 °C above normal",
            "The occurrence of 7 is at least what the alert sets.");
  }

  @Test
  void survivesJson() {
    String once = Run.fed(SCORES, "assess", "-", "--format", "json").ok();
    assertThat(Run.fed(once, "assess", "-", "--format", "json").ok())
        .isEqualTo(once)
        .contains("\"residual\": 8.25");
  }

  @Test
  void reachesDrools(@TempDir Path folder) throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("own.drl"),
            """
            import org.galeward.strategy.*;
            rule "a" when $m : Mode(stoppages > 2, downtimeHours > 24, residual > 8, alert == "drift") then insert(new Strategy($m, "go")); end
            rule "b" when $m : Mode(stoppages == 0) then insert(new Strategy($m, $m.getCondition())); end
            """);
    assertThat(
            Run.fed(SCORES, "assess", "-", "--strategies", rules, "--format", "json")
                .json()
                .findValuesAsText("strategy"))
        .containsExactly("go", "unknown", "unwatched");
  }

  @Test
  void scoresWithoutTheFieldsForJobsStillRaiseThoseOfTheirAlerts() {
    assertThat(Run.fed(SCORES, "assess", "-").ok())
        .startsWith("T1 needs a crew within 7 days, to inspect A.")
        .contains("To check while there: B.")
        .doesNotContain("Work list")
        .contains("T1/A: Inspect", "T1/B: Restore");
  }

  @Test
  void expertsScoresKeepTheirWorkLists() {
    assertThat(
            Run.fed("turbine,id,s,o,d\nT1,A,9,7,6\nT1,B,6,4,2\nT2,B,6,4,2\n", "assess", "-").ok())
        .containsSubsequence(
            "Work list for T1",
            "Visit for: A",
            "and on that visit: B",
            "Work list for T2",
            "When a crew is there: B");
  }

  @Test
  void badEvidenceIsNamed() {
    Run.fed(SCORES.replace("alertSince", "stoppedSince"), "assess", "-")
        .refusedWith("line 2", "stoppedSince is given, but at is not");
    Run.fed(SCORES.replace("2024-05-01T00:00:00Z", "1/5/24"), "assess", "-")
        .refusedWith("alertSince is", "2024-05-01T12:00:00Z");
    Run.fed(SCORES.replace("24.5", "long"), "assess", "-")
        .refusedWith("line 2", "downtimeHours is \"long\"");
  }
}
