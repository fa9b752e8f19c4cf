package org.galeward.method.drools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.galeward.method.drools.Modes.compile;
import static org.galeward.method.drools.Modes.mode;
import static org.galeward.method.drools.Modes.named;
import static org.galeward.method.drools.Modes.strategies;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.galeward.fmea.Advice;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Recommendation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionTableTest {
  private static String example() throws IOException {
    return Files.readString(Path.of("examples/strategies.drl.csv"));
  }

  private static byte[] workbook(String lastLevel) throws IOException {
    String[][] cells = {
      {"RuleSet", "own"},
      {},
      {"RuleTable Own"},
      {"CONDITION", "ACTION"},
      {"$m : Mode"},
      {"gradeLevel == $param", "insert(new Strategy($m, \"$param\"));"},
      {"Level", "Strategy"},
      {"1", "wait"},
      {lastLevel, "go"}
    };
    try (Workbook book = new XSSFWorkbook();
        ByteArrayOutputStream out = new ByteArrayOutputStream()) {
      Sheet sheet = book.createSheet();
      for (int r = 0; r < cells.length; r++) {
        Row row = sheet.createRow(r);
        for (int c = 0; c < cells[r].length; c++) {
          row.createCell(c).setCellValue(cells[r][c]);
        }
      }
      book.write(out);
      return out.toByteArray();
    }
  }

  @Test
  void runsTheExampleAsExcelSavesIt() throws IOException {
    List<Advice> advice =
        compile("policy.csv", "\uFEFF" + example().replace("\n", "\r\n"))
            .advise(
                List.of(
                    named("Tower", "Rust"),
                    mode("B", null, Grade.MEDIUM, 8, 1),
                    mode("C", null, Grade.MEDIUM),
                    mode("D", null, Grade.LOW, 9, 1),
                    mode("E", null, Grade.LOW)));
    assertThat(strategies(advice))
        .containsExactly("predictive", "preventive", "opportunistic", "preventive", "corrective");
    assertThat(advice.get(0).actions())
        .containsExactly(new Recommendation("Check the coating on the next visit.", "Corrosion"));
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t"})
  void runsATableThatIsNotDividedByCommas(String delimiter) {
    String table =
        """
        RuleSet|own|
        RuleTable Own||
        CONDITION|ACTION|ACTION
        $m : Mode||
        mentions("$param")|"insert(new Strategy($m, ""$param""));"|"insert(new Action($m, ""$param""));"
        Mentions|Strategy|Action
        corrosion, rust|preventive|"Blast; then paint."
        """;
    List<Advice> advice =
        compile("policy.csv", table.replace("|", delimiter))
            .advise(List.of(named("Tower", "Rust")));
    assertThat(strategies(advice)).containsExactly("preventive");
    assertThat(advice.get(0).actions())
        .extracting(Recommendation::text)
        .containsExactly("Blast; then paint.");
  }

  @Test
  void runsAWorkbook() throws IOException {
    assertThat(
            strategies(
                Strategies.compile("policy.xlsx", workbook("3"))
                    .advise(List.of(mode("A", null, Grade.HIGH), mode("B", null, Grade.LOW)))))
        .containsExactly("go", "wait");
  }

  @Test
  void refusesAFaultWithItsRowOrCell() throws IOException {
    String example = example();
    assertThatThrownBy(() -> compile("p.csv", example.replace("medium,8", "medium,eight")))
        .hasMessageStartingWith("p.csv, row 10");
    assertThatThrownBy(() -> compile("p.csv", example.replace("ACTION,ACTION", "ACTION,WHAT")))
        .hasMessageStartingWith("p.csv, cell G5");
    assertThatThrownBy(() -> Strategies.compile("p.xlsx", workbook("three")))
        .hasMessageStartingWith("p.xlsx, row 9");
  }

  @Test
  void refusesWhatIsNoTable() {
    for (String name : List.of("p.csv", "p.xlsx")) {
      for (String text : List.of("", "id,severity\nA,1\n")) {
        assertThatThrownBy(() -> compile(name, text))
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith(name);
      }
    }
  }

  private static final String HEAD =
      """
      RuleSet,own
      RuleTable Own
      NAME,CONDITION,ACTION,ACTION
      ,$m : Mode,,
      ,severity >= $param,"insert(new Strategy($m, ""$param""));","insert(new Action($m, ""$param""));"
      Rule,Severity,Strategy,Action
      All,1,wait,
      """;

  private static List<List<String>> actions(Strategies rules) {
    return rules
        .advise(
            List.of(
                mode("A", null, Grade.HIGH, 9, 8),
                mode("B", null, Grade.MEDIUM, 7.7, 2),
                mode("C", null, Grade.LOW, 2, 2)))
        .stream()
        .map(advice -> advice.actions().stream().map(Recommendation::text).toList())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "formula-rounded.xlsx",
        "percent-100.xlsx",
        "table-blank-row.drl.csv",
        "table-second-sheet.xlsx",
        "table-merged-pattern.xlsx",
        "table-curly-quotes.xlsx",
        "table-decimal-comma.xlsx"
      })
  void keepsEveryRuleAndItsThreshold(String name) throws IOException {
    List<String> look = List.of("Look.");
    assertThat(
            actions(
                Strategies.compile(
                    name,
                    Files.readAllBytes(Path.of("src/test/resources/cases/strategies", name)))))
        .containsExactly(look, look, name.startsWith("percent") ? look : List.of());
  }

  @Test
  void keepsTextAsTyped() {
    List<String> texts =
        List.of(
            "See D:\\new\\tools\\users.",
            "\"Look\" twice.",
            "A 19\" bolt, “new”.",
            "Wait...",
            "$1 each\\");
    StringBuilder table = new StringBuilder(HEAD);
    texts.forEach(text -> table.append(",1,,\"").append(text.replace("\"", "\"\"")).append("\"\n"));
    assertThat(actions(compile("p.csv", table.toString())).get(0))
        .containsExactlyInAnyOrderElementsOf(texts);
  }

  @Test
  void tellsRulesFromNotesAndPropertiesBelowAGap() {
    String table = HEAD + "\nReviewed in May\n\nImport,java.util.List\n\n\n,8,,Look.\n";
    assertThat(
            compile("p.csv", table)
                .advise(List.of(mode("A", null, Grade.HIGH, 9, 8)))
                .get(0)
                .actions())
        .containsExactly(new Recommendation("Look.", "Own_14"));
    assertThatThrownBy(() -> compile("p.csv", table + "\n,nine,,Run.\n"))
        .hasMessageStartingWith("p.csv, row 16 (table at row 2)");
    assertThatThrownBy(() -> compile("p.csv", table + "\n,\"1,500\",,Run.\n"))
        .hasMessageStartingWith("p.csv, cell B16: the comma");
  }
}
