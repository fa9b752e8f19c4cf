package org.galeward.input.table.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways through a CSV file must give what the parser gives, on made-up files. */
class BlockRowsTest {
  private static final List<String> PLAIN =
      List.of(
          "",
          "0",
          "12",
          "-3.5",
          "1650.25",
          "T 01",
          "2017-01-01T00:00:00+00:00",
          " ",
          "!",
          "'=1",
          "#",
          "\177");
  private static final List<String> ODD =
      List.of(
          "\"",
          "\"a,b\"",
          "\"a\nb\"",
          "\"a\"\"b\"",
          "a\"b",
          "\r",
          "\n",
          "\r\n",
          "\t",
          "\0",
          "\032",
          "°C",
          "风机",
          "\n\uFEFF",
          "x".repeat(400));

  private static String text(Random random, char delimiter) {
    StringBuilder text = new StringBuilder(random.nextInt(5) == 0 ? "\uFEFF" : "");
    String end = random.nextBoolean() ? "\n" : "\r\n";
    int rarity = random.nextInt(5, 1_500);
    for (int line = random.nextInt(80); line > 0; line--) {
      for (int field = random.nextInt(1, 30); field > 0; field--) {
        List<String> choices = random.nextInt(rarity) == 0 ? ODD : PLAIN;
        text.append(choices.get(random.nextInt(choices.size())))
            .append(field > 1 ? delimiter + "" : end);
      }
    }
    return text + List.of("", "", "1", "\032", "\0\0\0").get(random.nextInt(5));
  }

  private static List<String> read(Rows rows) throws IOException {
    List<String> read = new ArrayList<>();
    try (rows) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        assertThat(row.isBlank()).isEqualTo(row.filled() == 0);
        read.add(row.line() + ": " + String.join("¦", row.cells()));
      }
    } catch (InputException e) {
      read.add(e.getMessage());
    }
    return read;
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "GB18030", "UTF-16LE"})
  void givesTheParsersRowsLinesAndErrors(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Random random = new Random(31);
    for (int file = 0; file < 1_500; file++) {
      CsvDialect dialect = new CsvDialect(",;\t| ".charAt(random.nextInt(5)), 0, false);
      Source source =
          Source.of("x.csv", text(random, dialect.delimiter()).getBytes(charset))
              .withEncoding(charset);
      assertThat(read(BlockRows.open(source, dialect, random.nextInt(40, 600))))
          .as("file %s", file)
          .isEqualTo(read(new CsvRows(source, dialect, false)));
    }
  }

  @Test
  void refusesTooWideARowFarIntoAFile() throws IOException {
    String text = "1,2\n".repeat(100_000) + ",".repeat(Row.MAX_FIELDS) + "\n1,2\n";
    List<String> read =
        read(
            BlockRows.open(
                Source.of("x.csv", text.getBytes(UTF_8)), new CsvDialect(',', 0, false)));
    assertThat(read).hasSize(100_001).last().asString().contains("line 100001", "20000 fields");
  }

  @Test
  void readsANumberAsItsTextIsReadOrLeavesIt() {
    Random random = new Random(32);
    int read = 0;
    for (int i = 0; i < 200_000; i++) {
      String cell =
          random
              .ints(random.nextInt(i % 8 == 0 ? 22 : 10), 0, 70)
              .mapToObj(c -> c < 60 ? "" + c % 10 : "" + "....,-/:°e".charAt(c - 60))
              .collect(joining());
      byte[] text = ("9".repeat(random.nextInt(10)) + ";" + cell).getBytes(UTF_8);
      int[] starts = {text.length - cell.getBytes(UTF_8).length, text.length + 1};
      double quick = new PackedFields(text, starts, 0, 1).plainNumber(0);
      if (!Double.isNaN(quick)) {
        assertThat(quick).as(cell).isEqualTo(Numbers.parse(cell, true));
        assertThat(cell).doesNotMatch("-?[1-9]\\d{0,2}[.,]\\d{3}");
        read++;
      }
    }
    assertThat(read).isGreaterThan(80_000);
  }
}
