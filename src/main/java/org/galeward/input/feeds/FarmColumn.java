package org.galeward.input.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/**
 * The column of a table that names each row's farm.
 *
 * @param values all that it holds, with the empty one if a cell is blank
 */
public record FarmColumn(Source source, SortedSet<String> values) {
  private static final String HEADING = "farm";
  private static final int MAX_VALUES = 1_000;

  /**
   * Returns nothing if there is no such column, or the file is no table, which its reader will then
   * say.
   */
  public static Optional<FarmColumn> of(Source source) {
    SortedSet<String> values = new TreeSet<>();
    try (Table table = open(source)) {
      int column = Headings.find(table.headings(), HEADING);
      for (Row row = column < 0 ? null : table.next();
          row != null && values.size() <= MAX_VALUES;
          row = table.next()) {
        if (!row.cells().equals(table.header().cells())) {
          values.add(row.text(column));
        }
      }
    } catch (InputException e) {
      return Optional.empty();
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(new FarmColumn(source, values));
  }

  private static Table open(Source source) {
    return Table.open(
        source, null, headings -> headings.size() > 2 && Headings.find(headings, HEADING) >= 0);
  }

  /** Returns each farm's rows as a table of its own, in which they keep their line numbers. */
  public SortedMap<String, Source> split(UnaryOperator<String> farmOfValue) {
    SortedSet<String> farms =
        values.stream().map(farmOfValue).collect(Collectors.toCollection(TreeSet::new));
    if (farms.size() == 1 && values.size() <= MAX_VALUES) {
      return new TreeMap<>(Map.of(farms.first(), source));
    }
    SortedMap<String, Part> parts = new TreeMap<>();
    try (Table table = open(source)) {
      if (table.book().sheets().size() > 1) {
        throw new InputException(
            source.name(),
            "it has several sheets or files, and its rows go to several farms.",
            "Give each farm's data apart, or each table apart.");
      }
      int column = Headings.find(table.headings(), HEADING);
      for (Row row = table.next(); row != null; row = table.next()) {
        if (!row.cells().equals(table.header().cells())) {
          parts
              .computeIfAbsent(farmOfValue.apply(row.text(column)), farm -> new Part(table))
              .add(row);
        }
      }
    }
    SortedMap<String, Source> sources = new TreeMap<>();
    parts.forEach(
        (farm, part) ->
            sources.put(farm, Source.of(source.name(), part.finish()).withEncoding(UTF_8)));
    return sources;
  }

  /**
   * One farm's rows, as text. It is compressed, since the lines of the other farms stay in it as
   * blank ones.
   */
  private static final class Part {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CsvWriter csv;
    private long line;

    Part(Table table) {
      try {
        csv =
            CsvWriter.builder()
                .fieldSeparator(table.book().delimiter())
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(new GZIPOutputStream(bytes), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      table.above().forEach(this::add);
      add(table.header());
    }

    void add(Row row) {
      while (++line < row.line()) {
        csv.writeRecord(List.of());
      }
      csv.writeRecord(row.cells());
    }

    byte[] finish() {
      try {
        csv.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return bytes.toByteArray();
    }
  }
}
