package org.galeward.output.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.galeward.cli.Run;
import org.galeward.output.document.Listing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks are read back with Apache POI, which shares no code with the writer. */
class WorkbookTest {
  @TempDir Path folder;

  private static XSSFWorkbook read(Path file) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
  }

  private static List<String> texts(XSSFRow row) {
    DataFormatter formatter = new DataFormatter(Locale.ROOT);
    return IntStream.range(0, row.getLastCellNum())
        .mapToObj(i -> formatter.formatCellValue(row.getCell(i)))
        .toList();
  }

  private Path graded(Path input, String... options) {
    Path output = folder.resolve("g" + input.getFileName() + ".xlsx");
    Run.of(Stream.concat(Stream.of("assess", input, "-o", output), Stream.of(options)).toArray())
        .ok();
    return output;
  }

  private Path saved(XSSFWorkbook book) throws IOException {
    Path file = folder.resolve("theirs.xlsx");
    try (book;
        OutputStream out = Files.newOutputStream(file)) {
      book.write(out);
    }
    return file;
  }

  /** A made-up FMEA with a title, a formula, a section heading and a sheet that bears our name. */
  private static XSSFWorkbook theirs() {
    XSSFWorkbook book = new XSSFWorkbook();
    book.createSheet("Galeward").createRow(0).createCell(0).setCellValue("my notes");
    XSSFSheet sheet = book.createSheet("R&D's farm");
    sheet.createRow(0).createCell(0).setCellValue("Gearbox FMEA");
    sheet.addMergedRegion(CellRangeAddress.valueOf("A1:E1"));
    XSSFCellStyle style = book.createCellStyle();
    style.setRotation((short) 90);
    XSSFRow header = sheet.createRow(2);
    for (String name : List.of("Id", "Severity", "Occurrence", "Detection", "RPN")) {
      header.createCell(header.getPhysicalNumberOfCells()).setCellValue(name);
      header.getCell(header.getLastCellNum() - 1).setCellStyle(style);
    }
    sheet.createRow(4).createCell(0).setCellValue("Minor parts");
    for (int r : new int[] {3, 5}) {
      XSSFRow row = sheet.createRow(r);
      int score = r == 3 ? 10 : 1;
      row.createCell(0).setCellValue("FM" + r);
      IntStream.rangeClosed(1, 3).forEach(c -> row.createCell(c).setCellValue(score));
      row.createCell(4).setCellFormula("PRODUCT(B" + (r + 1) + ":D" + (r + 1) + ")");
      row.getCell(4).setCellValue(Math.pow(score, 3));
    }
    return book;
  }

  @Test
  void writesACleanWorkbookInWhichTextStaysText() throws IOException {
    Path csv =
        Files.writeString(
            folder.resolve("a.csv"),
            "id,severity,occurrence,detection,a,b,c,d\n007,10,10,10,=1+1,1E5,<a\u0001_x0041_😀,2.5\n");
    try (XSSFWorkbook book = read(graded(csv))) {
      XSSFSheet sheet = book.getSheetAt(0);
      XSSFRow row = sheet.getRow(1);
      assertThat(texts(row))
          .startsWith("007", "10", "10", "10", "=1+1", "1E5", "<a\u0001_x0041_😀", "2.5");
      assertThat(Stream.of(0, 4, 5).map(c -> row.getCell(c).getCellType()))
          .containsOnly(CellType.STRING);
      assertThat(Stream.of(1, 7, 8).map(c -> row.getCell(c).getCellType()))
          .containsOnly(CellType.NUMERIC);
      assertThat(row.getCell(9).getCellStyle().getFillForegroundXSSFColor().getARGBHex())
          .isEqualTo("FFFF9C9C");
      assertThat(sheet.getRow(0).getCell(0).getCellStyle().getFont().getBold()).isTrue();
      assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:M2");
      XSSFSheet ours = book.getSheet("Galeward");
      assertThat(texts(ours.getRow(0)).get(1))
          .isEqualTo(Run.of("assess", csv, "--format", "json").json().at("/ruleBase/id").asText());
      assertThat(texts(ours.getRow(39)))
          .containsExactly("O5", "high", "high", "high", "high", "high");
    }
  }

  @Test
  void keepsTheUsersWorkbookAndRefreshesItsOwnPart() throws IOException {
    XSSFWorkbook given = theirs();
    given.getSheetAt(1).setAutoFilter(CellRangeAddress.valueOf("A3:E6"));
    given.getSheetAt(1).setColumnHidden(6, true);
    given.getSheetAt(1).setColumnWidth(0, 5_120);
    int picture = given.addPicture(new byte[] {1, 2, 3}, XSSFWorkbook.PICTURE_TYPE_PNG);
    given
        .getSheetAt(1)
        .createDrawingPatriarch()
        .createPicture(new XSSFClientAnchor(0, 0, 0, 0, 0, 8, 2, 9), picture);
    Path once = graded(saved(given));
    try (XSSFWorkbook first = read(once);
        XSSFWorkbook book = read(graded(once, "--no-rank", "--weights", "5,3,2"))) {
      XSSFSheet sheet = book.getSheetAt(1);
      assertThat(texts(sheet.getRow(2)).subList(4, 10))
          .containsExactly("RPN", "risk", "grade", "rank", "strategy", "actions");
      assertThat(texts(sheet.getRow(2))).hasSize(10);
      assertThat(texts(first.getSheetAt(1).getRow(3)).subList(6, 8)).containsExactly("high", "1");
      assertThat(texts(sheet.getRow(5)).subList(6, 8)).containsExactly("low", "");
      assertThat(String.join("", texts(sheet.getRow(4)))).isEqualTo("Minor parts");
      assertThat(sheet.getRow(2).getCell(5).getCellStyle().getRotation()).isEqualTo((short) 90);
      assertThat(sheet.getRow(3).getCell(4).getCellFormula()).isEqualTo("PRODUCT(B4:D4)");
      assertThat(sheet.getMergedRegions()).hasSize(1);
      assertThat(sheet.getColumnWidth(0)).isEqualTo(5_120);
      assertThat(sheet.isColumnHidden(6)).isFalse();
      assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A3:J6");
      assertThat(sheet.getDrawingPatriarch().getShapes()).hasSize(1);
      assertThat(book.getAllPictures().get(0).getData()).containsExactly(1, 2, 3);
      assertThat(book.getNumberOfSheets()).isEqualTo(3);
      assertThat(book.getNumCellStyles()).isEqualTo(first.getNumCellStyles());
      assertThat(texts(book.getSheet("Galeward").getRow(0))).containsExactly("my notes");
      assertThat(texts(book.getSheet("Galeward 2").getRow(2)))
          .containsExactly("Weight of severity", "0.500");
    }
  }

  @Test
  void growsATableAndLeavesOutMacros() throws IOException {
    XSSFWorkbook given = theirs();
    given.getSheetAt(1).createTable(new AreaReference("A3:E6", SpreadsheetVersion.EXCEL2007));
    given.setVBAProject(new ByteArrayInputStream(new byte[] {1}));
    try (XSSFWorkbook book = read(graded(saved(given)))) {
      assertThat(book.isMacroEnabled()).isFalse();
      assertThat(book.getPackage().getPartsByName(Pattern.compile(".*vba.*"))).isEmpty();
      assertThat(book.getSheetAt(1).getTables().get(0).getArea().formatAsString())
          .isEqualTo("A3:J6");
      assertThat(book.getSheetAt(1).getTables().get(0).getColumns()).hasSize(10);
    }
  }

  @Test
  void patchesPrefixedXmlWithoutAddressesAndWithMissingRows() throws Exception {
    String sheet =
        "<x:worksheet xmlns:x=\"s\"><x:sheetData><x:row><x:c/><x:c/></x:row></x:sheetData></x:worksheet>";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<SheetPatch.Cell> cell = List.of(new SheetPatch.Cell(1, 7, 0));
    List<SheetPatch.Change> changes =
        List.of(new SheetPatch.Change(1, cell), new SheetPatch.Change(3, cell));
    new SheetPatch(
            new ByteArrayInputStream(sheet.getBytes(java.nio.charset.StandardCharsets.UTF_8)),
            out,
            changes,
            "",
            new TreeMap<>())
        .run();
    assertThat(out.toString(java.nio.charset.StandardCharsets.UTF_8))
        .contains(
            "<x:c r=\"A1\"></x:c><x:c r=\"B1\"><x:v>7</x:v></x:c></x:row><x:row r=\"3\"><x:c r=\"B3\">");
  }

  @Test
  void refusesWhatASheetCannotHold() throws IOException {
    Run.fed(
            "id,severity,occurrence,detection,note\na,9,9,9," + "x".repeat(32_768),
            "assess",
            "-",
            "--format",
            "xlsx")
        .refusedWith("cell E2", "32767");
    try (WorkbookParts parts = new WorkbookParts()) {
      Listing tall = new Listing(List.of("a"), Collections.nCopies(1_048_576, List.of(1)));
      assertThatThrownBy(() -> NewSheet.addResults(Workbook.blank(parts), tall))
          .hasMessageContaining("1048577 rows");
    }
  }
}
