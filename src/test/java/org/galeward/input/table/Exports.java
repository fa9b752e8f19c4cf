package org.galeward.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import blue.strategic.parquet.ParquetWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Saves tables, whose first row is the header, in the formats that portals export. */
public final class Exports {
  private Exports() {}

  public static byte[] csv(List<List<String>> table) {
    return table.stream()
        .map(row -> String.join(",", row) + "\n")
        .collect(joining())
        .getBytes(UTF_8);
  }

  public static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  public static byte[] workbook(Map<String, List<List<String>>> sheets) throws IOException {
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      sheets.forEach(
          (name, table) -> {
            XSSFSheet sheet = book.createSheet(name);
            for (int r = 0; r < table.size(); r++) {
              XSSFRow row = sheet.createRow(r);
              for (int c = 0; c < table.get(r).size(); c++) {
                String cell = table.get(r).get(c);
                if (isNumber(cell)) {
                  row.createCell(c).setCellValue(Double.parseDouble(cell));
                } else {
                  row.createCell(c).setCellValue(cell);
                }
              }
            }
          });
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** The first row of data decides which columns hold floats, timestamps or text. */
  public static byte[] parquet(List<List<String>> table, Path folder) throws IOException {
    List<String> names = table.get(0);
    List<org.apache.parquet.schema.Type> columns = new ArrayList<>();
    for (int c = 0; c < names.size(); c++) {
      String cell = table.get(1).get(c);
      columns.add(
          (isNumber(cell)
                  ? Types.optional(PrimitiveTypeName.FLOAT)
                  : cell.endsWith("Z")
                      ? Types.optional(PrimitiveTypeName.INT64)
                          .as(
                              LogicalTypeAnnotation.timestampType(
                                  true, LogicalTypeAnnotation.TimeUnit.MILLIS))
                      : Types.optional(PrimitiveTypeName.BINARY)
                          .as(LogicalTypeAnnotation.stringType()))
              .named(names.get(c)));
    }
    Path file = Files.createTempDirectory(folder, "parquet").resolve("table");
    try (ParquetWriter<List<String>> writer =
        ParquetWriter.writeFile(
            new MessageType("table", columns),
            file.toFile(),
            (row, out) -> {
              for (int c = 0; c < names.size(); c++) {
                String cell = row.get(c);
                if (!cell.isEmpty()) {
                  out.write(
                      names.get(c),
                      isNumber(cell)
                          ? (Object) Float.valueOf(cell)
                          : cell.endsWith("Z")
                              ? (Object) Instant.parse(cell).toEpochMilli()
                              : cell);
                }
              }
            })) {
      for (List<String> row : table.subList(1, table.size())) {
        writer.write(row);
      }
    }
    return Files.readAllBytes(file);
  }

  private static boolean isNumber(String cell) {
    return cell.matches("-?\\d+(\\.\\d+)?");
  }
}
