package org.galeward.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.junit.jupiter.api.Test;

/** The formats .xls, .ods, .docx and Markdown. */
class DocumentFormatsTest {
  private static final String ODS =
      """
      <d><style name='x'><text-properties text-line-through-style='solid'/></style><table name='A'>
      <table-row><table-cell number-rows-spanned='2'><p>a<s c='2'/>b</p><p>c</p><annotation><p>note</p></annotation></table-cell>
      <table-cell value-type='float' value='7.5' number-columns-repeated='2'><p>8</p></table-cell>
      <table-cell number-columns-repeated='16000'/></table-row>
      <table-row visibility='collapse'><covered-table-cell/><table-cell value-type='percentage' value='0.8' style-name='x'/>
      <table-cell value-type='time' time-value='PT30H15M00S'/></table-row>
      <table-row number-rows-repeated='2'><table-cell formula='of:=1/0' value-type='float' value='0'><p>#DIV/0!</p></table-cell>
      <table-cell value-type='date' date-value='2024-03-05'/><table-cell formula='of:=[.A1]'/></table-row>
      <table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='16000'/></table-row></table></d>""";

  private static final String DOCX =
      """
      <d><tbl><tr><tc><tcPr><vMerge val='restart'/></tcPr><p><r><t>a</t></r></p><p><r><t>b</t></r></p></tc>
      <tc><tcPr><gridSpan val='2'/></tcPr><p><del><r><delText>9</delText></r></del><ins><r><t>8</t></r></ins></p></tc>
      <tc><p><r><t>4</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r></p></tc></tr>
      <tr><tc><tcPr><vMerge/></tcPr><p/></tc><tc><p><r><rPr><strike/></rPr><t>x</t></r></p></tc></tr>
      <tr><trPr><del/></trPr><tc><p><r><t>gone</t></r></p></tc></tr>
      <tr><trPr><gridBefore val='2'/></trPr><tc><p><r><t>y</t></r></p></tc></tr></tbl></d>""";

  private static final String MARKDOWN =
      """
      # Rotor, "draft"

      | **Mode** | S | Note |
      |:--|--:|---|
      | a \\| b<br>c | **8** | 2*3*4 max_rotor_speed |
      | [d](http://localhost) | ~~5~~ | `x` | surplus |

      <!--
      | old |
      |---|
      -->
      a | b
      --- | ---
      1 | 2
      """;

  private static byte[] ods(String content) throws IOException {
    return Books.zip(Map.of("content.xml", content));
  }

  private static byte[] docx(String content) throws IOException {
    return Books.zip(Map.of("[Content_Types].xml", "<a/>", "word/document.xml", content));
  }

  private static byte[] xls() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("A");
      HSSFRow first = sheet.createRow(0);
      first.createCell(0).setCellValue("é");
      first.createCell(1).setCellValue(45356);
      first.getCell(1).setCellStyle(book.createCellStyle());
      first.getCell(1).getCellStyle().setDataFormat((short) 14);
      first.createCell(2).setCellFormula("1+2");
      HSSFRow second = sheet.createRow(1);
      second.setZeroHeight(true);
      second.createCell(1).setCellValue(7.5);
      second.getCell(1).setCellStyle(book.createCellStyle());
      second.getCell(1).getCellStyle().setFont(book.createFont());
      second.getCell(1).getCellStyle().getFont(book).setStrikeout(true);
      sheet.addMergedRegion(new CellRangeAddress(0, 1, 0, 0));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      book.write(out);
      return out.toByteArray();
    }
  }

  @Test
  void readsAnOldWorkbook() throws IOException {
    assertThat(Books.read(xls()))
        .containsExactly(List.of("é", "2024-03-05", "=1+2"), List.of("é", "7.5", ""));
  }

  @Test
  void readsTheStoredValuesOfOpenDocument() throws IOException {
    List<String> repeated = List.of("#DIV/0!", "2024-03-05", "=[.A1]");
    assertThat(Books.read(ods(ODS)))
        .containsExactly(
            List.of("a  b\nc", "7.5", "7.5"),
            List.of("a  b\nc", "80%", "30:15:00"),
            repeated,
            repeated);
  }

  @Test
  void keepsTheColumnsOfAWordTableInLine() throws IOException {
    assertThat(Books.read(docx(DOCX)))
        .containsExactly(
            List.of("a\nb", "8", "", "4^1"),
            List.of("a\nb", "x", "", ""),
            List.of("", "", "y", ""));
  }

  @Test
  void readsEachMarkdownTableWithoutItsMarkup() throws IOException {
    byte[] file = MARKDOWN.replace("\n", "\r\n").getBytes(UTF_8);
    assertThat(Books.read(file))
        .containsExactly(
            List.of("Mode", "S", "Note"),
            List.of("a | b\nc", "8", "2*3*4 max_rotor_speed"),
            List.of("d", "5", "x", "surplus"));
    try (Book book = TableFormats.open(Source.of("file", file))) {
      assertThat(book.sheets()).containsExactly("Rotor, \"draft\"", "Rotor, \"draft\" Table 2");
      assertThat(book.isStruck(0, 6, 1)).isTrue();
      assertThat(book.isStruck(0, 5, 1)).isFalse();
    }
    assertThat(Books.read("id,note\n1,\"a|b\n-|-\"\n".getBytes(UTF_8)))
        .containsExactly(List.of("id", "note"), List.of("1", "a|b\n-|-"));
  }

  @Test
  void knowsWhatIsHiddenOrStruckOut() throws IOException {
    for (byte[] file : List.of(xls(), ods(ODS))) {
      try (Book book = TableFormats.open(Source.of("file", file))) {
        assertThat(List.of(book.isHidden(0, 2), book.isStruck(0, 2, 1))).containsOnly(true);
        assertThat(List.of(book.isHidden(0, 1), book.isStruck(0, 1, 1))).containsOnly(false);
      }
    }
  }

  @Test
  void refusesWhatIsOverALimit() throws IOException {
    String repeated =
        "<table><table-row number-rows-repeated='%s'><table-cell number-columns-repeated='%s'><p>a</p></table-cell></table-row></table>";
    for (byte[] file :
        List.of(
            ods(repeated.formatted(2_000_000_000, 1)), ods(repeated.formatted(1, 2_000_000_000)),
            docx("<d>" + "<tbl/>".repeat(1_001) + "</d>"),
                docx(DOCX.replace("'2'", "'2000000000'")),
            Arrays.copyOf(xls(), 17 << 20), (MARKDOWN + "|".repeat(3_000)).getBytes(UTF_8))) {
      assertThatThrownBy(() -> Books.read(file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("over the limit");
    }
  }

  @Test
  void mutatedFilesFailOnlyAsBadInput() throws IOException {
    Random random = new Random(18);
    List<byte[]> sound =
        List.of(xls(), ODS.getBytes(UTF_8), DOCX.getBytes(UTF_8), MARKDOWN.getBytes(UTF_8));
    int refused = 0;
    for (int run = 0; run < 1_600; run++) {
      byte[] bytes = sound.get(run % 4).clone();
      for (int change = random.nextInt(3); change >= 0; change--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
      }
      byte[] file =
          switch (run % 4) {
            case 1 -> ods(new String(bytes, UTF_8));
            case 2 -> docx(new String(bytes, UTF_8));
            default -> bytes;
          };
      Throwable thrown = catchThrowable(() -> Books.read(file));
      if (thrown != null) {
        assertThat(thrown)
            .as("run %s", run)
            .isInstanceOfAny(InputException.class, IOException.class);
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 1_500);
  }
}
