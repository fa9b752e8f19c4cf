package org.galeward.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on made-up farms, and what assess makes of the same scores. */
class JobsCommandTest {
  private static final String FARM =
      "--catalogue examples/farm/catalogue.yaml --signals examples/farm/signals.csv.gz --events examples/farm/events.csv";
  private static final String CASES = "src/test/resources/cases/";
  private static final String HEADER = "turbine,start,end,code,status,message\n";
  private static final String SERVICE = "A2,2024-03-01T00:00Z,2024-03-01T01:00Z,,planned,\n";

  @TempDir Path folder;

  static Run run(String words, Object... more) {
    return Run.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  /** Returns each job as its turbine, mode or message, kind and days. */
  static List<String> jobs(JsonNode document) {
    List<String> jobs = new ArrayList<>();
    document
        .get("jobs")
        .forEach(
            job ->
                jobs.add(
                    Stream.of("turbine", "mode", "message", "kind", "withinDays")
                        .filter(job::has)
                        .map(field -> job.get(field).asText())
                        .collect(joining(" "))));
    return jobs;
  }

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private Run onLog(String command, String rows) throws IOException {
    return run(command + " --to 2024-03-20 --events", file("log.csv", HEADER + rows));
  }

  @Test
  void theExampleFarmNeedsOneVisit() {
    assertThat(run("jobs " + FARM).ok())
        .startsWith("T02 needs a crew within 7 days, by 17 May 2025, to inspect the main bearing")
        .containsPattern(
            "has run hot since \\d+ April 2025: main_bearing_temp is 1\\d.\\d °C above normal");
    JsonNode json = run("jobs --format json " + FARM).json();
    assertThat(jobs(json)).containsExactly("T02 bearing inspect 7");
    assertThat(json.get("at").asText()).isEqualTo("2025-05-10T23:50:00Z");
    assertThat(run("jobs --to 2025-04-10 " + FARM).ok()).startsWith("Nothing needs a crew");
  }

  @ParameterizedTest
  @CsvSource({"repaired, 2025-05-20, 0", "replaced, 2025-05-01, 0", "repaired, 2025-04-25, 1"})
  void aRepairEndsTheAlertUnlessThePartStillRunsHot(String status, String day, int jobs)
      throws IOException {
    JsonNode json =
        run(
                "jobs --format json " + FARM,
                file("work.csv", HEADER + "T02," + day + "T12:00Z,,bearing," + status + ",\n"))
            .json();
    assertThat(jobs(json)).hasSize(jobs);
    assertThat(json.get("at").asText()).isEqualTo("2025-05-10T23:50:00Z");
  }

  @Test
  void aDoubtfulRepairDrawsAWarning() throws IOException {
    assertThat(onLog("jobs", SERVICE + "A02,2152-03-02T00:00Z,,FM3,repaired,\n").err())
        .contains("only a repair names it", "lies in the future");
    assertThat(onLog("jobs", SERVICE + "A2,2024-03-02T00:00Z,,FM33,repaired,\n").err())
        .contains("\"FM33\", which names no mode", "\"FM3\"");
  }

  @Test
  void anOpenStopNeedsARepairIfTheLogGivesEndsAndTheTurbineHasNotProduced() throws IOException {
    String open = "A1,2024-03-18T00:00Z,,FM3,stop,\n";
    assertThat(jobs(onLog("jobs --format json", SERVICE + open).json()))
        .containsExactly("A1 FM3 repair 1");
    Run endless = onLog("jobs --format json", open);
    assertThat(jobs(endless.json())).isEmpty();
    assertThat(endless.err()).contains("never give an end");
    for (int power : new int[] {0, 900}) {
      Path signals =
          file(
              "signals.csv",
              "turbine,time,power_kw,main_bearing_temp\nA1,2024-03-19T23:00Z," + power + ",30\n");
      assertThat(
              jobs(onLog("jobs --format json --signals " + signals, SERVICE + open).json())
                  .contains("A1 FM3 repair 1"))
          .isEqualTo(power == 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"csv", "json", "jsonl", "xlsx"})
  void assessGivesTheSameJobsFromTheScores(String format) throws IOException {
    String log =
        SERVICE
            + "A1,2024-03-02T00:00Z,2024-03-06T00:00Z,9,stop,=Smoke; 50% | <b>\n"
            + "A2,2024-03-10T00:00Z,,FM9,stop,\n";
    JsonNode direct = onLog("jobs --format json", log).json();
    assertThat(jobs(direct))
        .containsExactly("A2 FM9 repair 1", "A1 =Smoke; 50% | <b> investigate 14");
    assertThat(direct.at("/jobs/1/reason").asText()).contains("96 hours", "the catalogue lacks");
    Path scores = folder.resolve("scores." + format);
    onLog("scada score -o " + scores, log).ok();
    Run assessed = run("assess --format json", scores);
    assertThat(assessed.json().get("jobs")).isEqualTo(direct.get("jobs"));
    assertThat(assessed.err()).doesNotContain("revised", "column");
    assertThat(run("assess", scores).ok()).startsWith("A2 needs a crew within 1 day,");
    assertThat(run("assess --format csv", scores).ok())
        .contains("repair within 1 day, by 21 March 2024");
    assertThat(run("assess --format html", scores).ok())
        .contains("A2 needs a crew", "&lt;b&gt;")
        .doesNotContain("| <b>");
    assertThat(onLog("jobs --format csv", log).ok()).contains(",'=Smoke");
  }

  @Test
  void writesEveryFormat() throws IOException {
    String log = SERVICE + "A2,2024-03-10T00:00Z,,FM9,stop,\n";
    assertThat(onLog("jobs --format jsonl", log).ok())
        .hasLineCount(1)
        .startsWith("{\"turbine\":\"A2\",\"mode\":\"FM9\",\"kind\":\"repair\"");
    assertThat(onLog("jobs --format html", log).ok()).contains("1 turbine needs a crew");
    Path book = folder.resolve("jobs.xlsx");
    onLog("jobs -o " + book, log).ok();
    try (Workbook read = WorkbookFactory.create(book.toFile(), null, true)) {
      assertThat(read.getSheetAt(0).getRow(1).getCell(4).getNumericCellValue()).isEqualTo(1);
    }
  }

  @Test
  void onlyAJobMakesAVisitForAModeToJoin() {
    JsonNode assessed =
        Run.fed(run("scada score --format csv " + FARM).ok(), "assess", "-", "--format", "json")
            .json();
    List<String> joining = new ArrayList<>();
    assessed
        .get("assessments")
        .forEach(
            mode -> {
              if (mode.has("joinsVisit")) {
                joining.add(mode.get("turbine").asText() + "/" + mode.get("id").asText());
              }
            });
    assertThat(joining).containsExactly("T02/pitch", "T02/generator");
    assertThat(run("assess --format json", Run.FARM).json().has("jobs")).isFalse();
  }

  @Test
  void theExplanationPutsTheAlertFirstAndCreditsItWithTheOccurrence() {
    String text =
        Run.fed(
                run("scada score --format csv " + FARM).ok(),
                "assess",
                "-",
                "--explain",
                "T02/bearing")
            .ok();
    assertThat(text)
        .contains(
            "Evidence\nThe main bearing has run hot since",
            "The occurrence of 7 comes from the alert, which raised it from 3.");
  }

  @Test
  void modesWithNoEvidenceComeLastAndApart() {
    String scores =
        run("scada score --format csv --catalogue greenbyte --from 2024-01-01 --to 2025-01-01 --events "
                + CASES
                + "never-failed.csv")
            .ok();
    JsonNode modes = Run.fed(scores, "assess", "-", "--format", "json").json().get("assessments");
    assertThat(modes.get(0).get("id").asText()).isEqualTo("GENERATOR");
    assertThat(modes.findValues("noEvidence")).hasSize(modes.size() - 1);
    assertThat(modes.get(1).get("rank").asInt()).isEqualTo(2);
    assertThat(modes.get(1).get("risk").asDouble())
        .isGreaterThan(modes.get(0).get("risk").asDouble());
    assertThat(Run.fed(scores, "assess", "-").ok())
        .contains("Modes with no evidence")
        .containsOnlyOnce("Generator fault")
        .doesNotContain("Pitch fault");
  }

  @ParameterizedTest
  @CsvSource({
    "first-stop-hides-fault, CONVERTER, 20",
    "first-stop-hides-fault, PITCH, 30",
    "greenbyte-gaps, PITCH, 24",
    "greenbyte-gaps, SAFETY_CHAIN, 1"
  })
  void greenbytesFaultsReachTheirModes(String name, String id, double hours) {
    JsonNode scored =
        run("scada score --format json --catalogue greenbyte --events " + CASES + name + ".csv")
            .json();
    assertThat(scored.get("scores"))
        .filteredOn(mode -> mode.get("id").asText().equals(id))
        .extracting(
            mode -> mode.get("stoppages").asInt(), mode -> mode.get("downtimeHours").asDouble())
        .containsExactly(tuple(1, hours));
    assertThat(scored.get("matchedDowntimeShare").asDouble()).isOne();
  }

  @Test
  void takesJobRulesAsDrlOrATable() throws IOException {
    Path slower =
        file(
            "ours.drl",
            Files.readString(Path.of("rules/jobs.drl"))
                .replace("byGrade(7, 14, 30)", "byGrade(9, 14, 30)"));
    assertThat(jobs(run("jobs --format json " + FARM + " --job-rules", slower).json()))
        .containsExactly("T02 bearing inspect 9");
    JsonNode fromTable =
        run("jobs --format json " + FARM + " --job-rules examples/jobs.drl.csv").json();
    assertThat(jobs(fromTable)).containsExactly("T02 bearing inspect 7");
    assertThat(fromTable.at("/jobs/0/rule").asText()).isEqualTo("Drifting at high risk");
    assertThat(
            jobs(
                run("jobs --format json " + FARM + " --strategies examples/strategies.drl.csv")
                    .json()))
        .containsExactly("T02 bearing inspect 7");
  }

  @Test
  void refusesBadJobRulesWithNoPartialList() throws IOException {
    String good = "rule a when $m : Mode() then insert(new Job($m, \"look\", 3)); end\n";
    for (String[] bad :
        new String[][] {
          {
            "rule b when\n Mode(stopedHours > 1) then end",
            "line 3",
            "stopedHours",
            "drools-rules.md"
          },
          {
            "rule b when $m : Mode() then\n insert(new Job($m, \"look\", -1)); end",
            "line 2",
            "rule \"b\"",
            "from 0 to 3650"
          },
          {
            "rule b when $m : Mode() then insert(new org.galeward.strategy.Action($m, \"x\")); end",
            "rule \"b\"",
            "given as job rules"
          }
        }) {
      onLog("jobs --job-rules " + file("bad.drl", good + bad[0]), SERVICE)
          .refusedWith(Arrays.copyOfRange(bad, 1, bad.length));
    }
  }
}
