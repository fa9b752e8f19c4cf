package org.galeward.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;

/** Makes small files, and reads them whole. */
final class Books {
  private Books() {}

  static List<List<String>> read(byte[] file) throws IOException {
    return rows(Source.of("file", file), 0).stream().map(Row::cells).toList();
  }

  static List<Row> rows(Source source, int sheet) throws IOException {
    List<Row> all = new ArrayList<>();
    try (Book book = TableFormats.open(source);
        Rows rows = book.rows(sheet)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        all.add(row);
      }
    }
    return all;
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    return Exports.zip(
        parts.entrySet().stream()
            .collect(toMap(Map.Entry::getKey, part -> part.getValue().getBytes(UTF_8))));
  }

  /** A strict workbook with a chart sheet, and then one hidden worksheet. */
  static byte[] workbook(String sheet, String strings) throws IOException {
    String type = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + type
                + "'><sheets><sheet name='Chart' r:id='c'/><sheet name='Data' state='hidden' r:id='w'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='c' Type='@/chartsheet' Target='c.xml'/><Relationship Id='w' Type='@/worksheet' Target='/xl/w.xml'/><Relationship Id='s' Type='@/sharedStrings' Target='../xl/s.xml'/></Relationships>"
                .replace("@", type),
            "xl/w.xml",
            sheet,
            "xl/s.xml",
            strings));
  }
}
