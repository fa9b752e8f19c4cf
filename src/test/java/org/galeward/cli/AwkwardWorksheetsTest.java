package org.galeward.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up worksheets, each of a kind that was once refused or misread. */
class AwkwardWorksheetsTest {
  @TempDir Path folder;

  private static Path file(String name) {
    return Path.of("src/test/resources/cases/worksheets", name);
  }

  /** Grades a case's file, or else the given text. */
  private static Run assess(String sheet, String options) {
    Stream<Object> start =
        Stream.of(
            "assess", sheet.contains("\n") ? "-" : file(sheet), "--no-rank", "--format", "json");
    return Run.fed(
        sheet,
        Stream.concat(start, Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private static List<String> field(Run run, String pointer) {
    List<String> values = new ArrayList<>();
    run.json().get("assessments").forEach(mode -> values.add(mode.at("/" + pointer).asText()));
    return values;
  }

  private static String sums(Run run, String group) {
    return Factor.ALL.stream()
        .map(
            factor ->
                Text.rounded(
                    field(run, group + factor.key()).stream()
                        .mapToDouble(Double::parseDouble)
                        .sum(),
                    3))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sample-sheet-first.xlsx     | ''                     | 22 11 13   | marks it as a sample
      sample-sheet-first.xlsx     | --sheet all            | 22 11 13   | marks it as a sample
      sheet-per-subsystem.xlsx    | --sheet all            | 22 11 13   | "Drivetrain", row 1
      stacked-letters-id.xlsx     | ''                     | 22 11 13   | revised scores H, I, J
      old-format.xls              | ''                     | 22 11 13   | ''
      old-format.ods              | ''                     | 22 11 13   | ''
      word-table.docx             | ''                     | 22 11 13   | ''
      table.md                    | ''                     | 22 11 13   | ''
      korean.xlsx                 | ''                     | 22 11 13   | row 3 as the header
      polish.csv                  | ''                     | 22 11 13   | ''
      numbered-headings.xlsx      | ''                     | 22 11 13   | rpn F
      opn-name.xlsx               | ''                     | 22 11 13   | assembly B
      process.csv                 | ''                     | 22 11 13   | ''
      aiag-vda-focus-element.xlsx | ''                     | 22 11 13   | assembly B
      subsystem-blank.csv         | ''                     | 22 11 13   | ''
      scale-1-7.csv               | ''                     | 17 11 13   | --scale 1-7
      no-detection.xlsx           | --assume detection=5.5 | 11 6 16.5  | assumed to be 5.5 in 3 rows
      legend-blamed.xlsx          | --assume detection=5.5 | 6 5 11     | row 5 as the header
      words.csv | --scale low-high --scale detection=high-low | 23.5 14 18 | ''
      """)
  void readsEveryModeWithItsNames(String name, String options, String sums, String said) {
    Run run = assess(name, options);
    assertThat(sums(run, "")).isEqualTo(sums);
    assertThat(run.err()).contains(said);
    assertThat(field(run, "assembly")).doesNotContain("", "null");
    assertThat(field(run, "failureMode")).doesNotContain("", "null");
  }

  @Test
  void keepsIdsAndAssemblies() {
    Run stacked = assess("stacked-letters-id.xlsx", "");
    assertThat(field(stacked, "id")).containsExactly("10", "20", "30");
    assertThat(sums(stacked, "revised/")).isEqualTo("22 5 7");
    assertThat(field(assess("subsystem-blank.csv", ""), "assembly"))
        .containsExactly("Rotor", "Rotor", "Rotor");
  }

  @Test
  void neverBorrowsAScoreWhileAColumnBesideItCouldBeMeant() {
    Run run = assess("revised-detec.csv", "");
    assertThat(sums(run, "")).isEqualTo("22 11 24");
    assertThat(field(run, "revised/detection")).containsExactly("3", "2", "4");
    Run unknown = assess("S,O,D,RPN,New S,New O,New xyz\n8,3,8,192,8,2,3\n", "");
    assertThat(field(unknown, "revised/detection")).containsExactly("");
    assertThat(unknown.err()).contains("G \"New xyz\" may be the detection after actions");
    assess("S,O,Xyz,RPN,New S,New O,New D\n8,3,8,192,8,2,3\n", "")
        .refusedWith("detection could be column C \"Xyz\"");
    assess("Xyz,O,D,RPN,S,O,D\n8,3,8,192,5,2,3\n", "")
        .refusedWith("severity could be column A \"Xyz\"");
    assertThat(sums(assess("S,O,D,S,O,D\n8,3,8,5,2,3\n", "--column severity=1"), "revised/"))
        .isEqualTo("5 2 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sheet-per-subsystem.xlsx | 1 | leaves out 2 failure modes on "Yaw", "Drivetrain". Pass --sheet all
      hidden-row.xlsx          | 4 | row 5: the row is hidden
      struck-row.xlsx          | 4 | row 5: "10" is struck out
      scale-inverted.csv       | 3 | the legend "Scale: 1 = very high and 5 = very low"
      """)
  void warnsOfWhatItCannotKnow(String name, int modes, String warning) {
    Run run = assess(name, "");
    assertThat(field(run, "id")).hasSize(modes);
    assertThat(run.err()).contains(warning).containsOnlyOnce("Warning");
  }

  @Test
  void turnsAScaleRound() {
    Run run = assess("scale-inverted.csv", "--scale 5-1");
    assertThat(field(run, "severity")).containsExactly("10", "3.25", "7.75");
    assertThat(run.err()).doesNotContain("Warning");
    assertThat(assess("Detection: 1 = very high and 10 = very low,,\nS,O,D\n8,3,4\n", "").err())
        .doesNotContain("Warning");
    assertThat(assess("S,O,D,S,O,D\n2,2,2,2,4,4\n", "--scale 5-1").err()).doesNotContain("worse");
  }

  @Test
  void anInvertedScaleMirrorsThePlainOne() {
    Random random = new Random(18);
    for (int trial = 0; trial < 20; trial++) {
      int top = 3 + random.nextInt(98);
      int score = 1 + random.nextInt(top);
      Run run =
          assess(
              "S,O,D\n%s,%s,1\n".formatted(score, top + 1 - score),
              "--scale 1-%s,occurrence=%s-1".formatted(top, top));
      assertThat(field(run, "occurrence")).isEqualTo(field(run, "severity"));
    }
  }

  @Test
  void refusesWithTheOptionThatIsNeeded() {
    Run words = assess("words.csv", "");
    words.refusedWith("--scale low-high", "--scale detection=high-low");
    assertThat(words.err().lines()).hasSize(1);
    assess("no-detection.xlsx", "").refusedWith("sheet \"Rotor\", row 1", "--assume detection=5.5");
    assess("legend-blamed.xlsx", "").refusedWith("row 5", "--assume detection=5.5");
    assess("formula-zero-assess.xlsx", "").refusedWith("cell C2", "never calculated");
    assess("Severity guide,see below,,\nOsa,Vakavuus,Esiintyminen,Havaittavuus\nNapa,8,3,4\n", "")
        .refusedWith(
            "line 2",
            "--column severity=",
            "--column occurrence=",
            "--column detection=",
            "scores in B \"Vakavuus\"");
    assess("S,O\n8,3\n", "--assume detection=11").refusedWith("--assume", "from 1 to 10");
    Run.of("weights", file("ahp-fraction-as-date.xlsx"))
        .refusedWith("turned the fraction into a date");
    Run.of("weights", file("ahp-formula-no-value.xlsx")).refusedWith("no saved result");
  }

  @Test
  void anAssumedScoreFillsOnlyWhatIsMissing() {
    assertThat(
            field(
                assess("S,O,D\n5,1,1\n5,1,\n", "--scale 1-5 --assume detection=5.5"), "detection"))
        .containsExactly("1", "5.5");
    assertThat(
            sums(assess("S,O,Detection,S,O\n8,3,By eye,8,1\n", "--assume detection=4"), "revised/"))
        .isEqualTo("8 1 4");
  }

  private XSSFWorkbook graded(Path file, String warning, String... options) throws IOException {
    Path out = folder.resolve("graded.xlsx");
    Run run =
        Run.of(Stream.concat(Stream.of("assess", file, "-o", out), Stream.of(options)).toArray());
    run.ok();
    assertThat(run.err().lines().filter(line -> line.startsWith("Warning")).collect(joining()))
        .matches(warning.isEmpty() ? "" : ".*" + warning + ".*");
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(out)));
  }

  @Test
  void ranksAllSheetsTogetherAndWritesIntoEach() throws IOException {
    try (XSSFWorkbook book = graded(file("sheet-per-subsystem.xlsx"), "", "--sheet", "all")) {
      assertThat(
              IntStream.range(0, 3)
                  .mapToDouble(
                      sheet -> book.getSheetAt(sheet).getRow(1).getCell(7).getNumericCellValue()))
          .containsExactly(2.0, 3.0, 1.0);
    }
    String sheets =
        "# Rotor\n|Id|S|O|D|\n|-|-|-|-|\n|1|8|3|4|\n# Yaw\n|Det|No|Note|Sev|Occ|\n|-|-|-|-|-|\n|2|1|x|5|6|\n";
    Run run = assess(sheets, "--sheet all");
    assertThat(field(run, "id")).containsExactly("Rotor 1", "Yaw 1");
    assertThat(field(run, "assembly")).containsExactly("Rotor", "Yaw");
    assertThat(Run.fed(sheets, "assess", "-", "--sheet", "all", "--format", "csv").ok())
        .startsWith("Id,S,O,D,Note,galeward_sheet,risk")
        .contains("\n1,5,6,2,x,Yaw,");
  }

  @ParameterizedTest
  @CsvSource({
    "filter-beside-legend.xlsx, filter in A1:F5, H1:I3",
    "two-tables.xlsx, table in A1:F5, A1:F5 H1:I3",
    "note-beside-table.xlsx, table in A1:F5, A1:F5",
    "own-actions-column.xlsx, '', A1:L5"
  })
  void growsOnlyTheScoresOwnTable(String name, String warning, String tables) throws IOException {
    try (XSSFWorkbook book = graded(file(name), warning)) {
      XSSFSheet sheet = book.getSheetAt(0);
      assertThat(sheet.getTables())
          .extracting(table -> table.getCTTable().getRef())
          .containsExactlyInAnyOrder(tables.split(" "));
      if (sheet.getCTWorksheet().isSetAutoFilter()) {
        assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:F5");
      }
      if (warning.isEmpty()) {
        assertThat(sheet.getRow(0).getCell(11).getStringCellValue()).isEqualTo("galeward_actions");
      }
    }
  }

  @Test
  void printsTheResults() throws IOException {
    try (XSSFWorkbook book = graded(file("print-area.xlsx"), "")) {
      assertThat(book.getPrintArea(0)).endsWith("!$A$1:$J$4");
    }
  }
}
