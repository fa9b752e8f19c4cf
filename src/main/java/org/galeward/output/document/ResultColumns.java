package org.galeward.output.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Where our columns go in a user's sheet.
 *
 * <p>A sheet with {@code risk}, then {@code grade} next to it and {@code strategy} further right
 * has been through Galeward, and the result columns from {@code risk} on are refreshed. Any other
 * column that happens to bear one of our names is the user's and stays; ours then takes the prefix
 * {@value #PREFIX}.
 */
public final class ResultColumns {
  public static final String PROBLEM = "galeward_problem";
  public static final String JOBS = "galeward_jobs";
  public static final String NO_EVIDENCE = "galeward_no_evidence";
  public static final String PREFIX = "galeward_";
  private static final List<String> OPTIONAL =
      List.of("rank", JOBS, NO_EVIDENCE, "revised_risk", "revised_grade");

  private final List<String> given;
  private final List<String> added = new ArrayList<>();
  private final List<Integer> stale;
  private final List<String> headings;
  private final int[] old;
  private final int[] positions;

  public ResultColumns(List<String> given, List<String> names) {
    this.given = given;
    int risk = find("risk", 0);
    boolean graded = risk >= 0 && find("grade", 0) == risk + 1 && find("strategy", 0) > risk;
    int from = graded ? risk : given.size();
    old = names.stream().mapToInt(name -> find(name, from)).toArray();
    stale =
        OPTIONAL.stream()
            .filter(name -> !names.contains(name))
            .map(name -> find(name, from))
            .filter(column -> column >= 0)
            .sorted(Comparator.reverseOrder())
            .toList();
    for (int i = 0; i < old.length; i++) {
      if (old[i] < 0) {
        added.add(given.contains(names.get(i)) ? PREFIX + names.get(i) : names.get(i));
      }
    }
    headings = new ArrayList<>(given);
    stale.forEach(column -> headings.remove((int) column));
    headings.addAll(added);
    positions =
        Arrays.stream(places(given.size()))
            .map(place -> place - (int) stale.stream().filter(column -> column < place).count())
            .toArray();
  }

  /**
   * Returns our column of this name, or -1. Without the prefix, it counts only from a column on.
   */
  private int find(String name, int from) {
    int prefixed = given.lastIndexOf(name.startsWith(PREFIX) ? name : PREFIX + name);
    int plain = given.lastIndexOf(name);
    return prefixed >= 0 || plain < from ? prefixed : plain;
  }

  /** Returns the headings of a new table, which leaves out the stale columns. */
  public List<String> headings() {
    return headings;
  }

  public int givenWidth() {
    return given.size();
  }

  /** Returns the headings of the columns that the sheet did not have. */
  public List<String> added() {
    return added;
  }

  /** Returns the columns of an earlier run that this one has no values for, from the right. */
  public List<Integer> stale() {
    return stale;
  }

  /** Returns each result's column in the user's sheet, when the new ones start at the given one. */
  public int[] places(int first) {
    int[] places = old.clone();
    int next = first;
    for (int i = 0; i < places.length; i++) {
      if (places[i] < 0) {
        places[i] = next++;
      }
    }
    return places;
  }

  /** Returns the user's cells with our results, which come in the order of the names. */
  public List<Object> merge(List<String> cells, List<Object> results) {
    List<Object> row = new ArrayList<>(headings.size() + stale.size());
    row.addAll(cells);
    for (int column : stale) {
      if (column < row.size()) {
        row.remove(column);
      }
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
