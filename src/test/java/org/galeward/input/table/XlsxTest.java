package org.galeward.input.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxTest {
  private static final String STRINGS =
      "<sst><si><r><t>Gear</t></r><r><t>box_x000A_</t></r><rPh><t>guide</t></rPh></si></sst>";
  private static final String SHEET =
      """
      <x:worksheet xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'>
      <x:dimension ref='A1:Z9'/><x:sheetData>
      <x:row><x:c t='s'><x:v>0</x:v></x:c><x:c/><x:c t='b'><x:v>1</x:v></x:c></x:row>
      <x:row><x:c r='C2' t='e'><x:v>#N/A</x:v></x:c><x:c r='H2' s='1'/></x:row>
      <x:row r='4'><x:c r='B4'><x:f>2*4</x:f><x:v>8.0</x:v></x:c><x:c><x:f>B4</x:f><x:v/></x:c></x:row>
      <x:row><x:c r='C5' t='inlineStr'><x:is><x:t>a &amp; b</x:t></x:is></x:c></x:row>
      </x:sheetData><x:mergeCells><x:mergeCell ref='C5:D5'/><x:mergeCell ref='A1:A4'/>
      <x:mergeCell ref='F1:G2'/></x:mergeCells></x:worksheet>
      """;

  @Test
  void readsEveryKindOfCellAndMerge() throws IOException {
    byte[] file = Books.workbook(SHEET, STRINGS);
    Source packed = Source.of("file", Books.gzip(file));
    assertThat(Books.rows(packed, 0))
        .containsExactly(
            new Row(1, List.of("Gearbox\n", "", "TRUE", "")),
            new Row(2, List.of("Gearbox\n", "", "#N/A", "")),
            new Row(4, List.of("Gearbox\n", "8", "=B4", "")),
            new Row(5, List.of("", "", "a & b", "")));
    try (Book book = TableFormats.open(packed)) {
      assertThat(book.sheets()).containsExactly("Data");
      assertThat(book.isHidden(0)).isTrue();
      assertThat(book.source().bytes(1 << 20)).isEqualTo(file);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.30000000000000004 | General          | false | 0.3
      1e-7                | 0.00E+00         | false | 0.0000001
      123456789012        | #,##0 "days"     | false | 123456789012
      7                   | [Red]0.0\\m      | false | 7
      0.8                 | 0%               | false | 80%
      45356               | d-mmm            | false | 2024-03-05
      43894               | m/d/yy           | true  | 2024-03-05
      45356.4305555556    | yyyy-mm-dd hh:mm | false | 2024-03-05T10:20:00
      8                   | [$-409]mmm       | false | 1900-01-08
      0.5                 | h:mm             | false | 12:00:00
      1.26041666666667    | [h]:mm:ss        | false | 30:15:00
      """)
  void showsANumberByWhatItsFormatMeans(double value, String format, boolean from1904, String shown)
      throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      book.getCTWorkbook().getWorkbookPr().setDate1904(from1904);
      XSSFCellStyle style = book.createCellStyle();
      style.setDataFormat(book.createDataFormat().getFormat(format));
      XSSFCell cell = book.createSheet().createRow(0).createCell(0);
      cell.setCellValue(value);
      cell.setCellStyle(style);
      assertThat(Books.read(bytes(book))).containsExactly(List.of(shown));
    }
  }

  @Test
  void readsBackARandomTableThatPoiWrote() throws IOException {
    Random random = new Random(2);
    List<List<String>> table = new ArrayList<>();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet();
      // Enough text that the shared strings move to a file.
      for (int r = 0; r < 300; r++) {
        XSSFRow row = sheet.createRow(r);
        String text =
            random
                .ints(random.nextInt(20_000), '!', 0x3000)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        int tenths = 10 * random.nextInt(1000) + 1 + random.nextInt(9);
        row.createCell(0).setCellValue(text);
        row.createCell(2).setCellValue(tenths * 0.1);
        table.add(List.of(text, "", tenths / 10 + "." + tenths % 10));
      }
      assertThat(Books.read(bytes(book))).isEqualTo(table);
    }
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    refused(compound("Workbook"), "the file");
    refused(compound("WordDocument"), "Save it as DOCX");
    refused(compound("EncryptedPackage"), "encrypted");
    refused(Books.zip(Map.of("content.xml", "<a/>")), "no table");
    refused(Books.zip(Map.of("a.csv", "a")), "zip archive");
    refused("<html><table>".getBytes(UTF_16LE), "HTML");
    refused(Arrays.copyOf(Books.workbook(SHEET, STRINGS), 400), "damaged");
    refused(Books.workbook(SHEET, "<sst/>"), "text of a cell is missing");
    refused(Books.workbook(SHEET, "<!DOCTYPE sst [<!ENTITY a 'b'>]>" + STRINGS), "DTD");
    refused(Books.workbook("<a>".repeat(99), STRINGS), "levels");
    refused(Books.workbook("<a b='" + "c".repeat(5 << 20) + "'/>", STRINGS), "one XML tag");
    refused(Books.workbook(SHEET, " ".repeat(65 << 20) + STRINGS), "inflates");
  }

  @Test
  void aMutatedWorkbookIsReadRightlyOrRefused() throws IOException {
    Random random = new Random(3);
    byte[] sound = Books.workbook(SHEET, STRINGS);
    List<List<String>> right = Books.read(sound);
    for (int run = 0; run < 500; run++) {
      byte[] file = sound.clone();
      file[4 + random.nextInt(file.length - 4)] = (byte) random.nextInt();
      Throwable thrown = catchThrowable(() -> assertThat(Books.read(file)).isEqualTo(right));
      assertThat(thrown)
          .satisfiesAnyOf(
              t -> assertThat(t).isNull(),
              t -> assertThat(t).isInstanceOfAny(InputException.class, IOException.class));
    }
  }

  @Test
  void mutatedContentFailsOnlyAsBadInput() throws IOException {
    Random random = new Random(4);
    List<String> texts = List.of(SHEET, "sep=;\n# é\na;\"b\"\n1;=\"2\"", "[{\"a\":[1],\"é\":2}]");
    for (int run = 0; run < 1500; run++) {
      byte[] bytes = texts.get(run % 3).getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      byte[] file = run % 3 == 0 ? Books.workbook(new String(bytes, UTF_8), STRINGS) : bytes;
      Throwable thrown = catchThrowable(() -> Books.read(file));
      if (thrown != null) {
        assertThat(thrown).isInstanceOfAny(InputException.class, IOException.class);
      }
    }
  }

  private static void refused(byte[] file, String why) {
    assertThatThrownBy(() -> Books.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(why);
  }

  private static byte[] bytes(XSSFWorkbook book) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    book.write(out);
    return out.toByteArray();
  }

  private static byte[] compound(String stream) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[9000]), stream);
      container.writeFilesystem(out);
    }
    return out.toByteArray();
  }
}
