package org.galeward.output.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.galeward.fmea.Text;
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

  /** Returns each row as an object with the headings as its keys. */
  public List<Map<String, Object>> records() {
    return LazyLists.map(
        rows,
        row -> {
          Map<String, Object> record = new LinkedHashMap<>();
          for (int i = 0; i < headings.size(); i++) {
            record.put(headings.get(i), row.get(i));
          }
          return record;
        });
  }

  /** Returns a cell as text. */
  public static String text(Object cell) {
    return cell instanceof Double number ? Text.number(number) : cell.toString();
  }
}
