package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/**
 * The columns of several sheets as those of one table: the first sheet's, then those that others
 * add, and last the sheet's name. Columns are the same if they have the same role or heading.
 */
final class JoinedColumns {
  private final List<String> headings = new ArrayList<>();
  private final List<int[]> places = new ArrayList<>();
  private final List<Worksheet.Part> parts;

  JoinedColumns(List<Worksheet.Part> parts) {
    this.parts = parts;
    Map<String, Integer> byKey = new HashMap<>();
    for (Worksheet.Part part : parts) {
      List<String> own = part.table().headings();
      String[] keys = new String[own.size()];
      part.layout().columns().forEach((role, column) -> keys[column] = "role " + role);
      Map<String, Integer> uses = new HashMap<>();
      int[] place = new int[own.size()];
      for (int column = 0; column < place.length; column++) {
        String heading = own.get(column);
        String key =
            keys[column] != null
                ? keys[column]
                : uses.merge(Table.key(heading), 1, Integer::sum) + " " + Table.key(heading);
        place[column] =
            byKey.computeIfAbsent(
                key,
                unknown -> {
                  headings.add(heading);
                  return headings.size() - 1;
                });
      }
      places.add(place);
    }
    if (parts.size() > 1) {
      headings.add("galeward_sheet");
    }
  }

  List<String> headings() {
    return headings;
  }

  /** Pads a short row, and joins a long one's surplus in its last cell, clear of our columns. */
  Row fit(int part, Row row) {
    int[] place = places.get(part);
    if (parts.size() == 1 && row.cells().size() == place.length) {
      return row;
    }
    String[] cells = new String[headings.size()];
    Arrays.fill(cells, "");
    char delimiter = parts.get(part).table().book().delimiter();
    for (int column = 0; column < row.cells().size(); column++) {
      if (column < place.length) {
        cells[place[column]] = row.cells().get(column);
      } else {
        cells[place[place.length - 1]] += delimiter + row.cells().get(column);
      }
    }
    if (parts.size() > 1) {
      cells[cells.length - 1] = parts.get(part).sheet();
    }
    return new Row(row.line(), Arrays.asList(cells));
  }
}
