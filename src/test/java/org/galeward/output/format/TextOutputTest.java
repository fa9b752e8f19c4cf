package org.galeward.output.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Report;
import org.galeward.output.document.ResultColumns;
import org.galeward.output.report.WeightsReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextOutputTest {
  @ParameterizedTest
  @CsvSource({
    "risk grade rank, risk grade rank galeward_risk galeward_grade galeward_rank strategy",
    "rank risk grade strategy, rank risk grade strategy galeward_rank",
    "strategy risk grade, strategy risk grade galeward_risk galeward_grade rank galeward_strategy",
    "risk galeward_risk grade rank strategy, risk galeward_risk grade rank strategy",
    "risk grade strategy revised_risk note, risk grade strategy note rank"
  })
  void refreshesOnlyItsOwnColumns(String given, String expected) {
    ResultColumns columns =
        new ResultColumns(
            List.of(given.split(" ", -1)), List.of("risk", "grade", "rank", "strategy"));
    assertThat(String.join(" ", columns.headings())).isEqualTo(expected);
  }

  @Test
  void guardsCsvAgainstFormulas() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Csv.write(
        new Listing(List.of("=a", "b", "c", "d"), List.of(List.of("\tx", "\rx", "-1.5", "\t5"))),
        out);
    assertThat(out.toString(UTF_8)).isEqualTo("'=a,b,c,d\n'\tx,\"'\rx\",-1.5,\t5\n");
  }

  @Test
  void showsNoControlCharacterOnATerminal() throws IOException {
    Report report = new WeightsReport(Map.of("é风😀\u001b\u009b\u202e", 1.0), null, List.of());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Format.CSV.show(report, out, false);
    Format.JSON.show(report, out, false);
    assertThat(out.toString(UTF_8)).contains("é风😀???,1", "\\u001B\\u009B\\u202E");
  }
}
