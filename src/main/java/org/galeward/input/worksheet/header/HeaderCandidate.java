package org.galeward.input.worksheet.header;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.HeadingVocabulary.Meaning;
import org.galeward.input.worksheet.header.HeadingVocabulary.Sureness;
import org.jspecify.annotations.Nullable;

/**
 * A row that could be the last of a worksheet's header.
 *
 * @param index its place among the first rows
 * @param headings its cells, with the blank ones taken from the two rows above
 * @param meanings the score that each heading names, by column
 */
public record HeaderCandidate(
    FirstRows firstRows,
    int index,
    List<String> headings,
    SortedMap<Integer, Meaning> meanings,
    HeaderHints hints) {
  private static final int TALLEST_STACK = 12;

  /** Returns the row as a header, whether or not it names a score. */
  static HeaderCandidate at(FirstRows firstRows, int index, HeaderHints hints) {
    Map<ColumnRole, String> chosen = hints.columns();
    List<String> own = firstRows.texts(index);
    List<String> stacks =
        IntStream.range(0, own.size()).mapToObj(c -> stack(firstRows, index, c)).toList();
    int reach = Math.max(2, stacks.stream().mapToInt(String::length).max().orElse(0));
    List<String> headings =
        IntStream.range(0, own.size())
            .mapToObj(
                c -> stacks.get(c).isEmpty() ? heading(firstRows, index, c, reach) : stacks.get(c))
            .toList();
    SortedMap<Integer, Meaning> meanings = new TreeMap<>();
    for (int column = 0; column < own.size(); column++) {
      Meaning meaning = HeadingVocabulary.score(headings.get(column));
      if (meaning != null && !chosen.containsKey(meaning.role())) {
        meanings.put(column, meaning);
      }
    }
    // B, A and E are German scores, but only all together, and never in a row of column letters.
    Set<String> letters = own.stream().map(text -> text.toLowerCase(Locale.ROOT)).collect(toSet());
    if (!letters.containsAll(List.of("b", "a", "e")) || letters.contains("d")) {
      meanings.keySet().removeIf(c -> headings.get(c).matches("(?i)[bae]"));
    }
    for (ColumnRole role : ColumnRole.SCORES) {
      String wanted = chosen.get(role);
      for (int column : wanted == null ? List.<Integer>of() : find(firstRows, headings, wanted)) {
        if (!headings.get(column).isEmpty()
            && Double.isNaN(Numbers.parse(headings.get(column), true))) {
          meanings.put(column, new Meaning(role, Sureness.NAMED, false));
        }
      }
    }
    HeaderCandidate header = new HeaderCandidate(firstRows, index, headings, meanings, hints);
    // A column of prose or of nothing gives way to an assumed score.
    meanings
        .keySet()
        .removeIf(
            c -> hints.assumed().contains(header.meaning(c).role()) && !header.holdsScores(c));
    // "Consequence" often heads prose.
    meanings
        .keySet()
        .removeIf(
            c ->
                header.meaning(c).sureness() == Sureness.LETTER
                    && headings.get(c).length() > 5
                    && !header.isNumeric(c)
                    && !header.isWorded(c));
    return header;
  }

  /**
   * Returns whether the row itself names a score, and does not merely stand below one that does.
   */
  boolean namesAScore() {
    return meanings.keySet().stream().anyMatch(c -> !firstRows.rows().get(index).text(c).isEmpty());
  }

  /**
   * Returns the word that runs down a column with one letter to a row, if it is one that we know.
   */
  private static String stack(FirstRows firstRows, int index, int column) {
    StringBuilder word = new StringBuilder();
    for (int row = index; row >= Math.max(0, index - TALLEST_STACK); row--) {
      String text = firstRows.rows().get(row).text(column).replace(".", "");
      if (text.length() == 1 && Character.isLetter(text.charAt(0))) {
        word.insert(0, text);
      } else if (!text.isEmpty() || !word.isEmpty()) {
        break;
      }
    }
    String heading = word.toString();
    boolean known =
        heading.length() > 2
            && (HeadingVocabulary.score(heading) != null
                || !HeadingVocabulary.labelColumns(ColumnRole.RPN, List.of(heading)).isEmpty());
    return known ? heading : "";
  }

  private static String heading(FirstRows firstRows, int index, int column, int reach) {
    List<Row> rows = firstRows.rows();
    String text = rows.get(index).text(column);
    for (int up = 1;
        up <= Math.min(reach, index) && (text.isEmpty() || HeadingVocabulary.isScale(text));
        up++) {
      Row above = rows.get(index - up);
      if (rows.get(index).line() - above.line() > 2 + up || above.filled() < 2) {
        break;
      }
      text = (above.text(column) + " " + text).strip();
    }
    return text;
  }

  /** Returns the columns that a user means by a heading or, failing that, a letter or number. */
  private static List<Integer> find(FirstRows firstRows, List<String> headings, String wanted) {
    Predicate<String> same = text -> Table.key(text).equals(Table.key(wanted));
    List<Integer> columns = IntStream.range(0, headings.size()).boxed().toList();
    List<Integer> named = columns.stream().filter(c -> same.test(headings.get(c))).toList();
    boolean number = !Double.isNaN(Numbers.parse(wanted));
    if (number) {
      return columns.stream().filter(c -> wanted.equals(Integer.toString(c + 1))).toList();
    }
    boolean isHeading =
        !named.isEmpty()
            || wanted.length() > 2
            || firstRows.rows().stream()
                .limit(30)
                .anyMatch(row -> row.cells().stream().anyMatch(wanted::equalsIgnoreCase));
    return isHeading
        ? named
        : columns.stream().filter(c -> Table.letter(c).equalsIgnoreCase(wanted)).toList();
  }

  /** Returns the columns that fit a role other than a score. An empty choice means none. */
  public List<Integer> labelColumns(ColumnRole role, @Nullable String chosen) {
    if (chosen == null) {
      return HeadingVocabulary.labelColumns(role, headings);
    }
    return chosen.isEmpty() ? List.of() : find(firstRows, headings, chosen);
  }

  /** Says that no column has the role, or the heading that was chosen for it. */
  Problem lacks(ColumnRole role, @Nullable String chosen, Fix fix) {
    String heading = chosen == null ? "" : " " + Text.quote(chosen);
    return new Problem(
        place(),
        "there is no "
            + role
            + " column"
            + heading
            + "; the headings are "
            + FirstRows.quoted(headings)
            + ".",
        fix);
  }

  /** Says that several columns fit the role, and shows how to choose the first. */
  Problem ambiguity(ColumnRole role, List<Integer> columns, String choose) {
    return new Problem(
        place(),
        role
            + " could be column "
            + columns.stream().map(this::name).collect(joining(" or "))
            + ".",
        Fix.say(choose + ", as in ")
            .and(Fix.name(Setting.COLUMN, role + "=" + (columns.get(0) + 1))));
  }

  List<ColumnRole> missing() {
    return ColumnRole.SCORES.stream()
        .filter(role -> columns(role).isEmpty() && !hints.assumed().contains(role))
        .toList();
  }

  public List<Integer> columns(ColumnRole role) {
    return meanings.keySet().stream().filter(column -> meaning(column).role() == role).toList();
  }

  Meaning meaning(int column) {
    return requireNonNull(meanings.get(column));
  }

  /** Returns how many of the scores have a column. */
  int named() {
    return (int) meanings.values().stream().map(Meaning::role).distinct().count();
  }

  /** Returns whether a row has scores under at least two of the three, or the one that is left. */
  public boolean isScored(Row row) {
    long given =
        meanings.keySet().stream()
            .filter(c -> isNumber(row, c) || isWord(row, c))
            .map(c -> meaning(c).role())
            .distinct()
            .count();
    return given >= (hints.assumed().size() < 2 ? 2 : 1);
  }

  long scoredRows() {
    return firstRows.below(index).stream().filter(this::isScored).count();
  }

  /** Returns whether the column holds numbers, and no more text than numbers. */
  boolean isNumeric(int column) {
    return mostly(column, row -> isNumber(row, column));
  }

  /** Returns whether the column holds levels such as "very high". */
  public boolean isWorded(int column) {
    return mostly(column, row -> isWord(row, column));
  }

  boolean holdsScores(int column) {
    return isNumeric(column) || (hints.worded() && isWorded(column));
  }

  /** Returns the columns that hold what look like scores, under a heading that has no meaning. */
  List<Integer> unclaimed() {
    Set<Integer> labels = new HashSet<>();
    EnumSet.range(ColumnRole.ID, ColumnRole.RPN)
        .forEach(role -> labels.addAll(labelColumns(role, hints.columns().get(role))));
    return IntStream.range(0, headings.size())
        .filter(c -> !meanings.containsKey(c) && !labels.contains(c) && !headings.get(c).isEmpty())
        .filter(
            c -> !HeadingVocabulary.isProse(headings.get(c)) && mostly(c, row -> isSmall(row, c)))
        .boxed()
        .toList();
  }

  private boolean mostly(int column, Predicate<Row> test) {
    List<Row> filled =
        firstRows.below(index).stream().filter(row -> !row.text(column).isEmpty()).toList();
    return !filled.isEmpty() && 2 * filled.stream().filter(test).count() >= filled.size();
  }

  /** Returns whether the columns merely count through the scale together, as a legend's do. */
  boolean isLegend(List<Integer> columns, int fewestRows) {
    List<Row> rows =
        firstRows.below(index).stream()
            .dropWhile(row -> !isNumber(row, columns.get(0)))
            .takeWhile(row -> isNumber(row, columns.get(0)))
            .toList();
    return rows.size() >= fewestRows
        && rows.size() <= 11
        && rows.stream().map(row -> row.text(columns.get(0))).distinct().count() == rows.size()
        && rows.stream().allMatch(row -> columns.stream().map(row::text).distinct().count() == 1);
  }

  /** Returns the heading in the row above that spans a column. */
  String band(int column) {
    int above = index - Math.max(1, stack(firstRows, index, column).length());
    for (int c = column; above >= 0 && c >= Math.max(0, column - 3); c--) {
      String text = firstRows.rows().get(above).text(c);
      if (!text.isEmpty()) {
        return text;
      }
    }
    return "";
  }

  private static boolean isNumber(Row row, int column) {
    return !Double.isNaN(Numbers.parse(row.text(column), true));
  }

  private static boolean isWord(Row row, int column) {
    return HeadingVocabulary.level(row.text(column)) > 0;
  }

  static boolean isSmall(Row row, int column) {
    double value = Numbers.parse(row.text(column), true);
    return value >= 1 && value <= 10;
  }

  /** Returns a column as messages name it. */
  public String name(int column) {
    return Table.letter(column)
        + (headings.get(column).isEmpty() ? "" : " " + Text.quote(headings.get(column)));
  }

  public String place() {
    return firstRows.place(firstRows.rows().get(index));
  }
}
