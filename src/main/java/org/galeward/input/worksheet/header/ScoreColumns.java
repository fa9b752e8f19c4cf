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
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.HeadingVocabulary.Meaning;
import org.galeward.input.worksheet.header.HeadingVocabulary.Sureness;

/**
 * The columns that hold S, O and D.
 *
 * @param graded those to grade, with -1 for a score that is assumed
 * @param revised those of the scores after actions; empty if there are none
 * @param doubts why the scores after actions were left out
 */
record ScoreColumns(List<Integer> graded, List<Integer> revised, List<Problem> doubts) {
  private static final int BESIDE = 2;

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
                        own < 0
                            ? own
                            : header.columns(header.meaning(own).role()).stream()
                                .filter(c -> header.meaning(c).revised())
                                .findFirst()
                                .orElse(own))
                .toList();
    boolean revised = later.stream().anyMatch(c -> !graded.contains(c) && header.holdsScores(c));
    return revised
        ? unborrowed(header, graded, new ArrayList<>(later))
        : new ScoreColumns(graded, List.of(), List.of());
  }

  /**
   * Lets one column serve both groups only if the group that lacks it has no column beside it that
   * could be meant.
   */
  private static ScoreColumns unborrowed(
      HeaderCandidate header, List<Integer> graded, List<Integer> later) {
    List<Integer> firstOwn = graded.stream().filter(c -> c >= 0 && !later.contains(c)).toList();
    List<Integer> laterOwn = later.stream().filter(c -> c >= 0 && !graded.contains(c)).toList();
    for (int factor = 0; factor < 3; factor++) {
      int shared = graded.get(factor);
      if (shared < 0 || shared != later.get(factor)) {
        continue;
      }
      ColumnRole role = ColumnRole.SCORES.get(factor);
      boolean firstLacks =
          !header.hints().columns().containsKey(role)
              && (header.meaning(shared).revised() || isWithin(shared, laterOwn, firstOwn, factor));
      List<Integer> beside =
          header.unclaimed().stream()
              .filter(c -> distance(c, firstLacks ? firstOwn : laterOwn) <= BESIDE)
              .filter(
                  c ->
                      distance(c, firstLacks ? firstOwn : laterOwn)
                          <= distance(c, firstLacks ? laterOwn : firstOwn))
              .toList();
      if (beside.isEmpty()) {
        continue;
      }
      if (firstLacks) {
        throw new InputException(
            List.of(
                header.ambiguity(
                    role, List.of(beside.get(0), shared), "Choose the one before actions")));
      }
      Meaning meaning = HeadingVocabulary.score(header.headings().get(beside.get(0)));
      if (meaning == null || meaning.role() != role) {
        String cause =
            "column %s may be the %s after actions, so there is no revised risk."
                .formatted(header.name(beside.get(0)), role);
        return new ScoreColumns(
            graded,
            List.of(),
            List.of(
                new Problem(header.place(), cause, "If it is, head it \"Revised " + role + "\".")));
      }
      later.set(factor, beside.get(0));
    }
    return new ScoreColumns(graded, List.copyOf(later), List.of());
  }

  /** Returns whether a factor's column stands with one group and not the other. */
  private static boolean isWithin(
      int column, List<Integer> group, List<Integer> other, int factor) {
    int nearer = distance(column, other) - distance(column, group);
    // Midway, a severity opens the group on its right, and a detection closes the one on its left.
    return nearer > 0 || (nearer == 0 && (factor == 0) == (column < group.get(0)));
  }

  private static int distance(int column, List<Integer> group) {
    return group.stream().mapToInt(c -> Math.abs(c - column)).min().orElse(Row.MAX_COLUMNS);
  }

  private static List<Integer> pool(HeaderCandidate header, ColumnRole role) {
    List<Integer> pool = header.columns(role);
    pool = prefer(pool, c -> !header.meaning(c).revised());
    pool =
        prefer(pool, c -> header.meaning(c).sureness() == Sureness.NAMED || header.holdsScores(c));
    return pool;
  }

  private static List<Integer> narrow(HeaderCandidate header, List<Integer> columns) {
    List<Integer> pool = prefer(columns, header::isNumeric);
    pool = prefer(pool, c -> header.meaning(c).sureness() != Sureness.LETTER);
    pool = prefer(pool, c -> header.meaning(c).sureness() == Sureness.NAMED);
    pool = prefer(pool, c -> isWithTheOthers(header, c));
    return prefer(pool, c -> header.headings().get(c).equals(header.meaning(c).role().toString()));
  }

  /** Returns those that pass the test, or all if none does. */
  static <T> List<T> prefer(List<T> all, Predicate<T> test) {
    List<T> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }

  /** Returns whether no gap in the header parts a column from the other scores, as a side table. */
  private static boolean isWithTheOthers(HeaderCandidate header, int column) {
    return ColumnRole.SCORES.stream()
        .filter(role -> !header.columns(role).isEmpty())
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
    int count = pools.stream().mapToInt(List::size).max().orElseThrow();
    for (int factor = 0; factor < 3; factor++) {
      int size = pools.get(factor).size();
      if (size != count && size > (factor == 0 ? 1 : 0)) {
        return List.of();
      }
    }
    List<List<Integer>> groups = new ArrayList<>();
    int end = -1;
    for (int g = 0; g < count; g++) {
      int place = g;
      List<Integer> group =
          pools.stream()
              .map(pool -> pool.isEmpty() ? -1 : pool.get(Math.min(place, pool.size() - 1)))
              .toList();
      if (Collections.min(present(g < pools.get(0).size() ? group : group.subList(1, 3))) < end) {
        return List.of();
      }
      end = Collections.max(group);
      groups.add(group);
    }
    List<List<Integer>> scored =
        groups.stream()
            .filter(
                group ->
                    present(group).stream().filter(header::holdsScores).count()
                            >= Math.min(2, present(group).size())
                        && !header.isLegend(present(group), header.headings().contains("") ? 2 : 4))
            .sorted(Comparator.comparing(group -> HeadingVocabulary.isLater(band(header, group))))
            .toList();
    if (!readAsBeforeAndAfter(header, scored)) {
      String columns =
          scored.stream()
              .map(
                  group ->
                      present(group).stream()
                          .map(c -> Integer.toString(c + 1))
                          .collect(joining(", ")))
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

  private static List<Integer> present(List<Integer> group) {
    return group.stream().filter(column -> column >= 0).toList();
  }

  private static String band(HeaderCandidate header, List<Integer> group) {
    return header.band(group.get(1) >= 0 ? group.get(1) : Collections.max(group));
  }

  /** Two groups do, unless they stand under experts. More must all say that they come later. */
  private static boolean readAsBeforeAndAfter(HeaderCandidate header, List<List<Integer>> groups) {
    List<String> laterBands = groups.stream().skip(1).map(group -> band(header, group)).toList();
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
