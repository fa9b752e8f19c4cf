package org.galeward.input.worksheet.header;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;

/**
 * What each column of a worksheet was taken for.
 *
 * @param columns the index of each role that has a column
 * @param revised the columns of S, O and D after actions; empty if there are none
 * @param plain whether the scores stand under Galeward's own headings, with no rival
 * @param doubts warnings on the choice
 */
public record WorksheetLayout(
    Map<ColumnRole, Integer> columns, List<Integer> revised, boolean plain, List<Problem> doubts) {
  public static WorksheetLayout of(HeaderCandidate header) {
    Map<ColumnRole, String> chosen = header.hints().columns();
    ScoreColumns scores = ScoreColumns.of(header);
    Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
    for (int factor = 0; factor < 3; factor++) {
      columns.put(ColumnRole.SCORES.get(factor), scores.graded().get(factor));
    }
    columns.values().removeIf(column -> column < 0);
    for (ColumnRole role : EnumSet.range(ColumnRole.ID, ColumnRole.RPN)) {
      String wanted = chosen.get(role);
      List<Integer> found = header.labelColumns(role, wanted);
      if (found.isEmpty() && wanted != null && !wanted.isEmpty()) {
        Fix fix = Fix.say("Correct ").and(Fix.name(Setting.COLUMN));
        throw new InputException(List.of(header.lacks(role, wanted, fix)));
      }
      if (found.size() > 1 && role == ColumnRole.TURBINE) {
        throw new InputException(List.of(header.ambiguity(role, found, "Choose one")));
      }
      found.stream()
          .filter(c -> !scores.graded().contains(c))
          .findFirst()
          .ifPresent(c -> columns.put(role, c));
    }
    if (!chosen.containsKey(ColumnRole.ID)
        && !columns.containsKey(ColumnRole.ID)
        && hasBareIds(header)) {
      columns.put(ColumnRole.ID, 0);
    }
    // The product of the scores after actions says nothing of those before.
    if (!scores.revised().isEmpty()
        && !chosen.containsKey(ColumnRole.RPN)
        && columns.getOrDefault(ColumnRole.RPN, 0) > Collections.max(scores.revised())) {
      columns.remove(ColumnRole.RPN);
    }
    List<String> written = header.firstRows().texts(header.index());
    boolean ours =
        ColumnRole.SCORES.stream()
                .allMatch(
                    role ->
                        columns.containsKey(role)
                            && written.get(columns.get(role)).equalsIgnoreCase(role.toString()))
            && header.meanings().keySet().stream()
                .allMatch(c -> scores.graded().contains(c) || !header.isNumeric(c));
    return new WorksheetLayout(
        Collections.unmodifiableMap(columns), scores.revised(), ours, scores.doubts());
  }

  /** Returns whether the first column has no heading, and a short code of its own for each row. */
  private static boolean hasBareIds(HeaderCandidate header) {
    List<String> codes =
        header.firstRows().below(header.index()).stream()
            .filter(header::isScored)
            .map(row -> row.text(0))
            .toList();
    return header.headings().get(0).isEmpty()
        && Set.copyOf(codes).size() == codes.size()
        && codes.stream().allMatch(code -> code.matches("\\S{0,10}\\d"));
  }

  /** Returns the role's column, or -1. */
  public int column(ColumnRole role) {
    return columns.getOrDefault(role, -1);
  }

  /** Returns one line that says what was used, and what other sheets there are to choose. */
  public Fix describe(HeaderCandidate header, List<String> others) {
    String read =
        "Read "
            + header.place()
            + " as the header: "
            + columns.entrySet().stream()
                .map(e -> e.getKey() + " " + header.name(e.getValue()))
                .collect(joining(", "))
            + (revised.isEmpty()
                ? ""
                : "; revised scores "
                    + revised.stream()
                        .filter(c -> c >= 0)
                        .map(Table::letter)
                        .collect(joining(", ")))
            + ".";
    boolean nameless =
        column(ColumnRole.FAILURE_MODE) < 0
            && !header.hints().columns().containsKey(ColumnRole.FAILURE_MODE)
            && IntStream.range(0, header.headings().size())
                .anyMatch(
                    c ->
                        !columns.containsValue(c)
                            && !header.headings().get(c).isEmpty()
                            && !header.isNumeric(c));
    Fix said =
        Fix.say(read)
            .andIfOffered(
                nameless
                    ? Fix.say(" No heading names the failure mode; choose one with ")
                        .and(Fix.name(Setting.COLUMN, "failure_mode=NAME"))
                        .and(".")
                    : Fix.NONE);
    return others.isEmpty()
        ? said
        : said.and(" Other sheets")
            .andIfOffered(Fix.say(", for ").and(Fix.name(Setting.SHEET)))
            .and(": " + FirstRows.quoted(others) + ".");
  }
}
