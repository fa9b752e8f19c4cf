package org.galeward.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.galeward.cli.Run;
import org.junit.jupiter.api.Test;

class AssessmentReportTest {
  private static Run assess(String sheet, String format) {
    return Run.fed(sheet, "assess", "-", "--skip-invalid", "--format", format);
  }

  @Test
  void keepsSkippedRowsInPlaceAndClearsThemOnceMended() {
    String sheet = "id,severity,occurrence,detection\na,77,9,9\nb,9,9,9\n";
    String csv = assess(sheet, "csv").ok();
    assertThat(csv).contains("actions,galeward_problem\na,77,9,9,,skipped,,,,");
    assertThat(assess(sheet, "table").ok()).contains("1 row skipped");
    assertThat(assess(sheet, "json").json().at("/skipped/0/cause").asText()).contains("77");
    assertThat(assess(csv.replace("a,77", "a,7"), "csv").ok())
        .contains("actions,galeward_problem\n")
        .doesNotContain("skipped", "77,");
  }

  @Test
  void reportsTheRiskAfterActions() {
    String sheet = "id,S,O,D,S,O,D\nb,1,1,1,,,\na,10,10,10,1,1,1\n";
    JsonNode json = assess(sheet, "json").json();
    assertThat(json.at("/assessments/0/revised/grade").asText()).isEqualTo("low");
    assertThat(json.at("/assessments/1").has("revised")).isFalse();
    String csv = assess(sheet, "csv").ok();
    assertThat(csv).contains("revised_risk,revised_grade\n").endsWith(",low\n");
    assertThat(assess(csv, "csv").ok()).isEqualTo(csv);
    assertThat(assess(sheet, "table").ok()).contains("Revised grade");
  }

  @Test
  void namesTheExpertsWhoDisagree() {
    String sheet = "id,expert,severity,occurrence,detection\na,E1,5,9,5\na,E2,5,2,5\n";
    assertThat(assess(sheet, "table").ok()).contains("disagree most", "2 (E2)", "9 (E1)");
    assertThat(assess(sheet, "json").json().at("/disputed/0/factor").asText())
        .isEqualTo("occurrence");
  }
}
