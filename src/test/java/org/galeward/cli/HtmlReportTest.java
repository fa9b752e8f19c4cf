package org.galeward.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final String HEADER = "id,severity,occurrence,detection\n";

  @Test
  void everyReportNamesItsRuleBaseAndRepeatsByteForByte() {
    String id = Run.of("assess", Run.FARM, "--format", "json").json().at("/ruleBase/id").asText();
    for (String command :
        List.of(
            "assess",
            "assess --explain FM5",
            "rank",
            "compare",
            "sensitivity --no-ranges",
            "uncertainty --draws 200")) {
      Object[] args = (command + " " + Run.FARM + " --format html").split(" ", -1);
      String html = Run.of(args).ok();
      assertThat(html.equals(Run.of(args).ok())).as(command).isTrue();
      assertThat(body(html)).as(command).contains("Rule base", id, "weights S ", "FM5", "<table");
    }
  }

  @Test
  void showsSkippedRowsWorkListsAndDisputes() {
    String sheet = "turbine," + HEADER + "T1,A,9,8,8\nT2,B,2,2,2\nT2,C,12,1,1\n";
    assertThat(body(Run.fed(sheet, "assess", "-", "--skip-invalid", "--format", "html").ok()))
        .contains("Actions", "Work lists", "1 row skipped", "line 4");
    assertThat(body(Run.of("assess", "examples/panel-scores.csv", "--format", "html").ok()))
        .contains("Where the experts disagree most");
  }

  @Test
  void everyReportRepeatsTheWarningsOfItsRun() {
    String book = "src/test/resources/cases/worksheets/sheet-per-subsystem.xlsx";
    for (String command : List.of("assess", "rank", "sensitivity")) {
      assertThat(body(Run.of(command, book, "--format", "html").ok()))
          .as(command)
          .contains("drew 1 warning", "leaves out 2 failure modes");
    }
    assertThat(body(Run.of("assess", book, "--sheet", "all", "--format", "html").ok()))
        .doesNotContain("leaves out");
  }

  @Test
  void refusesTooManyRowsAndWritesNothing(@TempDir Path folder) {
    String sheet =
        IntStream.rangeClosed(0, 20_000)
            .mapToObj(i -> i + ",5,5,5\n")
            .collect(joining("", HEADER, ""));
    Path file = folder.resolve("report.html");
    for (String command : List.of("assess", "uncertainty")) {
      Run.fed(sheet, command, "-", "-o", file)
          .refusedWith("HTML report holds at most", "XLSX or CSV");
    }
    assertThat(folder).isEmptyDirectory();
  }

  private static String body(String html) {
    return html.substring(html.indexOf("<main>"), html.indexOf("</main>"));
  }
}
