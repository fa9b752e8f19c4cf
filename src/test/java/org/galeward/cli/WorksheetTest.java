package org.galeward.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.Shared;
import org.galeward.fmea.Factor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as people keep them. All that are written here are made up. */
class WorksheetTest {
  @TempDir Path folder;

  private static Run assess(String sheet, Object... options) {
    return Run.fed(
        sheet,
        Stream.concat(Stream.of("assess", "-", "--no-rank", "--format", "json"), Stream.of(options))
            .toArray());
  }

  private static List<String> scores(Run run) {
    List<String> scores = new ArrayList<>();
    run.json()
        .get("assessments")
        .forEach(
            a ->
                scores.add(
                    a.get("severity") + " " + a.get("occurrence") + " " + a.get("detection")));
    return scores;
  }

  @ParameterizedTest
  @CsvSource({
    "french-two-groups.xlsx, 23, 89, 48, 50",
    "chinese-battery.csv, 26, 189, 84, 151",
    "semicolon-process.csv, 15, 60, 66, 36",
    "ragged-machinery.csv, 92, 503, 361, 353"
  })
  void readsRealWorksheets(String name, int rows, int s, int o, int d) {
    JsonNode all =
        Run.of(
                "assess",
                Shared.file("data/worksheets/" + name),
                "--skip-invalid",
                "--format",
                "json")
            .json()
            .get("assessments");
    assertThat(all).hasSize(rows);
    int[] sums = new int[3];
    all.forEach(a -> Factor.ALL.forEach(f -> sums[f.index()] += a.get(f.key()).asInt()));
    assertThat(sums).containsExactly(s, o, d);
  }

  @Test
  void reportsEveryUnsoundRowOfARealSheet() {
    Run run = Run.of("assess", Shared.file("data/worksheets/ragged-machinery.csv"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(
            Pattern.compile("line (\\d+):")
                .matcher(run.err())
                .results()
                .map(m -> m.group(1))
                .distinct())
        .hasSize(159 - 92);
  }

  @Test
  void refusesASheetInPercent() {
    Run.of("assess", Shared.file("data/worksheets/percent-scale.xlsx"), "--skip-invalid")
        .refusedWith("Likeliness", "to 100", "--scale 0-100");
    assess("S,O,D\n100,80,100\n50,5,100\n5,5,5\n100,50,20\n50,20,100\n", "--skip-invalid")
        .refusedWith("5 to 100");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Farm FMEA\nAuthor:,Operations,Date:,2024-01-05\n\nItem,Sev,Occ,Det\nGearbox\na,8,4,7\n,,,\nBlade,,,\nb,2,7.5,6\n",
        "Item,Rating,,\n,S,O,D\na,8,4,7\nb,2,7.5,6\n",
        "Item,Severity,Occurrence,Detection\n,(1-10),(1-10),(1-10)\na,8,4,7\nb,2,7.5,6\n",
        "Item,Severity,Cause,Controls,\n,,,Occurrence,Detection\na,8,x,4,7\nb,2,y,7.5,6\n",
        "Fehler;B;A;E\na;8;4;7\nb;2;7,5;6\n",
        "Mode,Detection method,Severity,Sev,Likelihood,Detection\na,eye,High,8,4,7\nb,2,Low,2,7.5,6\n",
        "Mode,S,O,D,,Severity,Meaning\na,8,4,7,,1,None\nb,2,7.5,6,,2,Slight\n,,,,,3,Bad\n",
        "Severity,Occurrence,Detection\n1,1,1\n2,2,2\n3,3,3\n4,4,4\n\nS,O,D\n8,4,7\n2,7.5,6\n",
        "Mode,S,O,D\na,8,4,7\nMode,S,O,D\nb,2,7.5,6\n",
        "Mode,S,O,D\n,-,-,[-]\na,8,4,7\nTotal loss,2,7.5,6\nAverage,5,5.75,6.5\nTotal:,10,11.5,13\n",
        "Rating,Severity,Occurrence,Detection,,Id,S,O,D\nHigh,10,10,10,,1,8,4,7\nLow,1,1,1,,2,2,7.5,6\n",
        ",Residual risk,,,Initial risk,,\nId,S,O,D,S,O,D\n1,8,2,2,8,4,7\n2,2,2,1,2,7.5,6\n",
        "Mode,S,O,D\na,8,4,7\nb,2,7.5,6\n\nRating scale\nVery high,10,10,10\n",
        "Mode,S,O,D\na,8,4,7,\nb,2,7.5,6,\n",
        "Mode,New S,New O,New D,S,O,D\na,1,1,1,8,4,7\nb,1,1,1,2,7.5,6\n"
      })
  void findsTheScores(String sheet) {
    Run run = assess(sheet);
    assertThat(scores(run)).containsExactly("8 4 7", "2 7.5 6");
    assertThat(run.err()).contains("as the header");
  }

  @Test
  void anyOrderOfColumnsUnderAnyTitleGivesTheSameScores() {
    Random random = new Random(4);
    for (int trial = 0; trial < 40; trial++) {
      List<List<String>> columns =
          new ArrayList<>(
              List.of(
                  List.of("Sev", "8", "2"),
                  List.of("Prob", "4", "7"),
                  List.of("Det", "7", "6"),
                  List.of("No", "1", "2"),
                  List.of("Detection method", "3", "eye"),
                  List.of("RPN", "224", "84"),
                  List.of("", "", "")));
      Collections.shuffle(columns, random);
      String separator = List.of(",", ";", "\t").get(random.nextInt(3));
      String sheet =
          "A title\n".repeat(random.nextInt(3))
              + IntStream.range(0, 3)
                  .mapToObj(
                      row -> columns.stream().map(c -> c.get(row)).collect(joining(separator)))
                  .collect(joining("\n"));
      assertThat(scores(assess(sheet))).as(sheet).containsExactly("8 4 7", "2 7 6");
    }
  }

  @Test
  void gradesTheFirstGroupAndReportsTheSecond() {
    for (String sheet :
        List.of(
            "S,O,D,RPN,S,O,D,RPN\n9,7,1,63,9,2,3,54\n",
            "S,O,D,Action,O,D\n9,7,1,cool,2,3\n",
            "S,O,D,S,O,D\n9,7,1,,2,3\n")) {
      Run run = assess(sheet);
      assertThat(scores(run)).containsExactly("9 7 1");
      assertThat(run.json().at("/assessments/0/revised/risk").asDouble())
          .isCloseTo(0.636, within(0.002));
      assertThat(run.err()).doesNotContain("Warning");
    }
  }

  @Test
  void stopsWhereOnlyTheUserKnows() {
    String sheet = "Severity,Likelihood,Frequency,Detection\n8,4,5,7\n";
    assess(sheet).refusedWith("\"Likelihood\" or C \"Frequency\"", "--column occurrence=");
    for (String choice : List.of("frequency", "C", "3")) {
      assertThat(scores(assess(sheet, "--column", "occurrence=" + choice)))
          .containsExactly("8 5 7");
    }
    assess(",Expert 1,,,Expert 2,,\nId,S,O,D,S,O,D\n1,3,2,2,9,8,7\n")
        .refusedWith("2 times", "expert column");
    assess(sheet, "--column", "occurrence=Odds").refusedWith("\"Odds\"", "\"Likelihood\"");
    assertThat(
            scores(
                assess(
                    "x,y,z\n8,4,7\n",
                    "--column",
                    "severity=z",
                    "--column",
                    "occurrence=y",
                    "--column",
                    "detection=A")))
        .containsExactly("7 4 8");
  }

  @Test
  void keepsSkippedRowsMarkedAndNeverShiftsThem() {
    String sheet =
        "id,name,severity,occurrence,detection,rpn\nA,x,8,4,7,224\nB,3,4,5,6\nC,x,y,1,2,3,6\nD,x,05-Mar,4,7,\nE,x,8,,7,\n";
    assess(sheet)
        .refusedWith(
            "line 3", "line 4", "into a date", "line 6: occurrence is empty", "--skip-invalid");
    String once = Run.fed(sheet, "assess", "-", "--skip-invalid", "--format", "csv").ok();
    assertThat(once.lines()).hasSize(6).filteredOn(line -> line.contains(",skipped,")).hasSize(4);
    assertThat(scores(assess(once, "--skip-invalid"))).containsExactly("8 4 7");
  }

  @Test
  void mapsAShorterScale() {
    String sheet = "S,O,D,RPN\n5,3,1,15\n";
    assertThat(assess(sheet).err()).contains("--scale 1-5");
    Run scaled = assess(sheet, "--scale", "1-5");
    assertThat(scores(scaled)).containsExactly("10 5.5 1");
    assertThat(scaled.err()).doesNotContain("Warning");
    assess("S,O,D\n6,3,1\n", "--scale", "1-5").refusedWith("from 1 to 5");
    assess(sheet, "--scale", "5-5").refusedWith("--scale");
  }

  @Test
  void fillsDownOnlyOnRequestAndNeverPastABadRow() {
    assess("S,O,D\n8,4,7\n,5,6\n").refusedWith("line 3", "--fill-down");
    assertThat(scores(assess("S,O,D\n8,4,7\n,5,6\n,,2\n", "--fill-down")))
        .containsExactly("8 4 7", "8 5 6", "8 5 2");
    assertThat(scores(assess("S,O,D\n2,4,7\n?,4,7\n,5,6\n", "--fill-down", "--skip-invalid")))
        .containsExactly("2 4 7");
  }

  @Test
  void warnsOfAWrongProductAndARepeatedId() {
    assertThat(assess("id,severity,occurrence,detection,rpn\nA,8,4,7,200\nA,8,4,7,224\n").err())
        .contains(
            "line 2: the RPN is 200, but S x O x D is 224", "line 3: the id \"A\" is repeated");
    assertThat(assess("turbine,id,severity,occurrence,detection\nT1,A,8,4,7\nT2,A,8,4,7\n").err())
        .isEmpty();
  }

  @Test
  void combinesThePublishedPanel() {
    JsonNode first =
        Run.of(
                "assess",
                "examples/panel-scores.csv",
                "--experts",
                "examples/panel-experts.csv",
                "--no-rank",
                "--format",
                "json")
            .json()
            .at("/assessments/0");
    assertThat(
            Stream.of("severity", "occurrence", "detection", "risk")
                .mapToDouble(key -> first.get(key).asDouble())
                .toArray())
        .containsExactly(new double[] {8.083, 3.750, 4.917, 0.591}, within(0.0006));
  }

  @Test
  void weighsAPanelOverThoseWhoScored() throws IOException {
    String sheet = "id,expert,S,O,D\nA,x,10,4,7\nB,x,2,2,2\nA,y,5,4,2\n";
    assertThat(scores(assess(sheet))).containsExactly("7.5 4 4.5", "2 2 2");
    Path experts =
        Files.writeString(
            folder.resolve("e.csv"),
            "expert,position,experience_years\nx,operator,10\ny,Professor,11\n");
    assertThat(scores(assess(sheet, "--experts", experts))).containsExactly("7 4 4", "2 2 2");
    assertThat(Run.fed(sheet, "assess", "-").ok()).contains("disagree");
    assess(sheet + "A,z,1,1,1\nA,X,1,1,1\n", "--experts", experts)
        .refusedWith("line 5: the expert \"z\"", "line 6: \"X\" has already scored");
    assess("expert,no,failure mode,S,O,D\nx,1,Crack,9,7,6\ny,1,Wear,3,3,2\n")
        .refusedWith("line 3", "--column id=");
    Path points =
        Files.writeString(
            folder.resolve("p.csv"),
            "kind,value,points\nposition,Operator,4\nposition,Professor,1\nyears,more,0\n");
    assertThat(scores(assess(sheet, "--experts", experts, "--expert-points", points)))
        .startsWith("9 4 6");
  }

  @Test
  void aSkippedRowStaysMarkedAfterASecondRun() {
    String once =
        Run.fed(
                "id,a,b,S,O,D\nA,x,y,8,4,7\nB,x,224\n",
                "assess",
                "-",
                "--skip-invalid",
                "--format",
                "csv")
            .ok();
    assertThat(Run.fed(once, "assess", "-", "--skip-invalid", "--format", "csv").ok())
        .isEqualTo(once)
        .contains("skipped");
  }
}
