package org.galeward.output.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.galeward.plumbing.LazyLists;

/**
 * A table of results.
 *
 * @param headings the names of the columns
 * @param rows cells that are text, numbers, booleans, {@link Decimal}s or grades
 */
public record Listing(List<String> headings, List<List<Object>> rows) {
  /** Returns a table with one row for each item, made when it is read. */
  public static <T> Listing of(
      List<String> headings, List<T> items, Function<T, List<Object>> row) {
    return new Listing(headings, LazyLists.map(items, row));
  }

  /** Returns each row as a JSON object, for a table whose columns depend on the input. */
  public List<Map<String, Object>> records() {
    return LazyLists.map(
        rows,
        row -> {
          Map<String, Object> record = new LinkedHashMap<>();
          for (int i = 0; i < headings.size(); i++) {
            record.put(headings.get(i), Cells.json(row.get(i)));
          }
          return record;
        });
  }

  public boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> Cells.isNumber(row.get(column)));
  }
}
