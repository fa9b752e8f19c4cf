package org.galeward.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.galeward.cli.JobsCommandTest.jobs;
import static org.galeward.cli.JobsCommandTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.galeward.Shared;
import org.junit.jupiter.api.Test;

/** The jobs that public data must give. */
class RealJobsTest {
  private static JsonNode edp(String to) {
    Path edp = Shared.file("data/edp");
    return run(
            "jobs --format json --catalogue edp --train-to 2017-01-01 --to " + to,
            "--events",
            edp.resolve("htw-failures-2016.csv"),
            edp.resolve("htw-failures-2017.csv"),
            "--signals",
            edp.resolve("signals-T01.csv.gz"),
            edp.resolve("signals-T06.csv.gz"),
            edp.resolve("signals-T11.csv.gz"))
        .json();
  }

  @Test
  void edpNeedsNoCrewInJune() {
    assertThat(jobs(edp("2017-06-01"))).containsExactly("T07 restore-data", "T09 restore-data");
  }

  @Test
  void edpNeedsTwoVisitsBeforeItsFailuresOfAugust() {
    assertThat(jobs(edp("2017-08-08")))
        .containsExactly(
            "T01 TRANSFORMER inspect 7",
            "T06 HYDRAULIC_GROUP inspect 14",
            "T07 restore-data",
            "T09 restore-data");
  }

  @Test
  void wtphmsStoppagesAreInvestigatedByTheirCost() {
    JsonNode json =
        run(
                "jobs --format json --catalogue wtphm --events",
                Shared.file("data/wtphm/event_data.csv"))
            .json();
    assertThat(jobs(json))
        .filteredOn(job -> job.startsWith("21 "))
        .containsExactly(
            "21 fault_fc investigate 7", "21 fault_pt investigate 30", "21 sensor investigate");
    assertThat(json.at("/jobs/0/reason").asText()).contains("5 times", "167.6 hours");
  }

  @Test
  void kelmarshsConverterOutlastsTheManualStop() {
    JsonNode scores =
        run(
                "scada score --format json --catalogue greenbyte --events",
                Shared.file("data/kelmarsh/2019/Status_Kelmarsh_6_2019_excerpt.csv"))
            .json()
            .get("scores");
    assertThat(scores)
        .filteredOn(mode -> mode.get("id").asText().equals("CONVERTER"))
        .singleElement()
        .satisfies(
            mode -> {
              assertThat(mode.get("stoppages").asInt()).isOne();
              assertThat(mode.get("downtimeHours").asDouble()).isCloseTo(15.7, within(0.05));
            });
  }
}
