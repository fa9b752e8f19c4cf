package org.galeward.input.worksheet.header;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.input.worksheet.header.HeadingVocabulary.Sureness;

/**
 * The columns that hold S, O and D.
 *
 * @param graded those to grade
 * @param revised those of the scores after actions; empty if there are none
 */
record ScoreColumns(List<Integer> graded, List<Integer> revised) {
  /** Chooses among a header's columns, or refuses where only the user can. */
  static ScoreColumns of(HeaderCandidate header) {
    List<List<Integer>> pools = ColumnRole.SCORES.stream().map(role -> pool(header, role)).toList();
    List<List<Integer>> groups = groups(header, pools);
    if (groups.isEmpty()) {
      pools = pools.stream().map(pool -> narrow(header, pool)).toList();
      groups = groups(header, pools);
    }
    if (groups.isEmpty()) {
      throw ambiguity(header, pools);
    }
    List<Integer> graded = groups.get(0);
    List<Integer> later =
        groups.size() > 1
            ? groups.get(1)
            : graded.stream()
                .map(
                    own ->
                        header.columns(header.meaning(own).role()).stream()
                            .filter(c -> header.meaning(c).revised())
                            .findFirst()
                            .orElse(own))
                .toList();
    boolean revised = later.stream().anyMatch(c -> !graded.contains(c) && header.isNumeric(c));
    return new ScoreColumns(graded, revised ? later : List.of());
  }

  private static List<Integer> pool(HeaderCandidate header, ColumnRole role) {
    List<Integer> pool = header.columns(role);
    pool = prefer(pool, c -> !header.meaning(c).revised());
    pool = prefer(pool, c -> header.meaning(c).sureness() == Sureness.NAMED || header.isNumeric(c));
    return pool;
  }

  private static List<Integer> narrow(HeaderCandidate header, List<Integer> columns) {
    List<Integer> pool = prefer(columns, header::isNumeric);
    pool = prefer(pool, c -> header.meaning(c).sureness() != Sureness.LETTER);
    pool = prefer(pool, c -> header.meaning(c).sureness() == Sureness.NAMED);
    pool = prefer(pool, c -> isWithTheOthers(header, c));
    return prefer(pool, c -> header.headings().get(c).equals(header.meaning(c).role().toString()));
  }

  private static List<Integer> prefer(List<Integer> columns, Predicate<Integer> test) {
    List<Integer> passing = columns.stream().filter(test).toList();
    return passing.isEmpty() ? columns : passing;
  }

  /** Returns whether no gap in the header parts a column from the other scores, as a side table. */
  private static boolean isWithTheOthers(HeaderCandidate header, int column) {
    return ColumnRole.SCORES.stream()
        .allMatch(
            role ->
                header.columns(role).stream()
                    .anyMatch(
                        other ->
                            !header
                                .headings()
                                .subList(Math.min(column, other), Math.max(column, other))
                                .contains("")));
  }

  /**
   * Returns the triples that stand one after another, or nothing if the columns form none. A single
   * severity may serve them all, since actions seldom change it.
   */
  private static List<List<Integer>> groups(HeaderCandidate header, List<List<Integer>> pools) {
    int count = pools.get(1).size();
    if (pools.get(2).size() != count
        || (pools.get(0).size() != count && pools.get(0).size() != 1)) {
      return List.of();
    }
    List<List<Integer>> groups = new ArrayList<>();
    int end = -1;
    for (int g = 0; g < count; g++) {
      List<Integer> group =
          List.of(
              pools.get(0).get(Math.min(g, pools.get(0).size() - 1)),
              pools.get(1).get(g),
              pools.get(2).get(g));
      if (Collections.min(g < pools.get(0).size() ? group : group.subList(1, 3)) < end) {
        return List.of();
      }
      end = Collections.max(group);
      groups.add(group);
    }
    List<List<Integer>> scored =
        groups.stream()
            .filter(
                group ->
                    group.stream().filter(header::isNumeric).count() >= 2
                        && !header.isLegend(group, header.headings().contains("") ? 2 : 4))
            .sorted(
                Comparator.comparing(group -> HeadingVocabulary.isLater(header.band(group.get(1)))))
            .toList();
    if (!readAsBeforeAndAfter(header, scored)) {
      String columns =
          scored.stream()
              .map(group -> group.stream().map(c -> Integer.toString(c + 1)).collect(joining(", ")))
              .collect(joining("; "));
      throw new InputException(
          header.place(),
          "the scores appear %s times, in columns %s, and do not read as before and after actions."
              .formatted(scored.size(), columns),
          Fix.say("Choose with ")
              .and(Fix.name(Setting.COLUMN, "severity=NUMBER"))
              .and(
                  " and likewise for the other two. For a panel, give each expert a row, with an expert column."));
    }
    return scored.isEmpty() ? groups.subList(0, 1) : scored;
  }

  /** Two groups do, unless they stand under experts. More must all say that they come later. */
  private static boolean readAsBeforeAndAfter(HeaderCandidate header, List<List<Integer>> groups) {
    List<String> laterBands =
        groups.stream().skip(1).map(group -> header.band(group.get(1))).toList();
    return laterBands.size() == 1
        ? HeadingVocabulary.labelColumns(ColumnRole.EXPERT, laterBands).isEmpty()
        : laterBands.stream().allMatch(HeadingVocabulary::isLater);
  }

  private static InputException ambiguity(HeaderCandidate header, List<List<Integer>> pools) {
    return new InputException(
        IntStream.range(0, pools.size())
            .filter(factor -> pools.get(factor).size() > 1)
            .mapToObj(
                factor ->
                    header.ambiguity(
                        ColumnRole.SCORES.get(factor),
                        pools.get(factor),
                        "Choose one by its heading or number"))
            .toList());
  }
}
