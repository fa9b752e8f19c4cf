package org.galeward.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Where our columns go in a user's sheet.
 *
 * <p>A sheet with both {@code risk} and {@code grade} has been through Galeward, and its result
 * columns are refreshed. In any other, a column that happens to bear one of our names is the user's
 * and stays; ours then takes the prefix {@value #PREFIX}.
 */
final class ResultColumns {
  private static final String PREFIX = "galeward_";

  private final List<String> headings;
  private final int[] positions;
  private final int staleRank;

  ResultColumns(List<String> given, List<String> names) {
    headings = new ArrayList<>(given);
    boolean graded =
        Stream.of("risk", "grade")
            .allMatch(name -> given.contains(name) || given.contains(PREFIX + name));
    UnaryOperator<String> heading =
        name ->
            given.contains(PREFIX + name) || (!graded && given.contains(name))
                ? PREFIX + name
                : name;
    staleRank = names.contains("rank") ? -1 : given.lastIndexOf(heading.apply("rank"));
    if (staleRank >= 0) {
      headings.remove(staleRank);
    }
    names.stream().map(heading).filter(name -> !given.contains(name)).forEach(headings::add);
    positions = names.stream().map(heading).mapToInt(headings::lastIndexOf).toArray();
  }

  List<String> headings() {
    return headings;
  }

  /** Returns the user's cells with our results, which come in the order of the names. */
  List<Object> merge(List<String> cells, List<Object> results) {
    List<Object> row = new ArrayList<>(headings.size() + 1);
    row.addAll(cells);
    if (staleRank >= 0 && staleRank < row.size()) {
      row.remove(staleRank);
    }
    while (row.size() < headings.size()) {
      row.add("");
    }
    for (int i = 0; i < positions.length; i++) {
      row.set(positions[i], results.get(i));
    }
    return row;
  }
}
