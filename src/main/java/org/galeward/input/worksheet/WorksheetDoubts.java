package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;

/** Watches the rows of a worksheet for signs of a mistake that is no reason to refuse it. */
final class WorksheetDoubts {
  private static final int NAMED = 5;
  private static final int MAX_IDS = 1 << 21;

  private enum Kind {
    PRODUCT("rows whose RPN is not S x O x D"),
    REPEAT("repeated ids"),
    UNSCORED("named rows without scores"),
    SUMMARY("summary or legend rows"),
    WORSE("rows that are worse after actions"),
    REVISED("rows with unusable revised scores");

    final String plural;

    Kind(String plural) {
      this.plural = plural;
    }
  }

  private final Table table;
  private final List<Problem> found = new ArrayList<>();
  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private double highest;

  /** Hashes of the ids so far, by open addressing. The ids themselves would not fit the heap. */
  private long[] ids = new long[256];

  private int idCount;

  WorksheetDoubts(Table table) {
    this.table = table;
  }

  void scores(Row row, double[] scores, int rpnColumn) {
    highest = Math.max(Math.max(highest, scores[0]), Math.max(scores[1], scores[2]));
    double product = scores[0] * scores[1] * scores[2];
    // An RPN may have been rounded to a whole number.
    if (rpnColumn >= 0 && Math.abs(table.number(row, rpnColumn) - product) > 0.5) {
      add(
          Kind.PRODUCT,
          () ->
              new Problem(
                  table.place(row, rpnColumn),
                  "the RPN is "
                      + row.text(rpnColumn)
                      + ", but S x O x D is "
                      + Text.rounded(product, 3)
                      + ".",
                  "The scores were used; check them."));
    }
  }

  void id(Row row, FailureMode mode) {
    long hash = hash(hash(0, Objects.requireNonNullElse(mode.turbine(), "")), mode.id()) | 1;
    int slot = slot(ids, hash);
    if (ids[slot] == hash) {
      add(
          Kind.REPEAT,
          () ->
              new Problem(
                  table.place(row),
                  "the id " + Text.quote(mode.label()) + " is repeated.",
                  "Each row was graded on its own."));
    } else if (idCount < MAX_IDS) {
      ids[slot] = hash;
      if (++idCount > ids.length / 2) {
        long[] old = ids;
        ids = new long[old.length * 2];
        Arrays.stream(old).filter(kept -> kept != 0).forEach(kept -> ids[slot(ids, kept)] = kept);
      }
    }
  }

  private static long hash(long start, String text) {
    long hash = start;
    for (int i = 0; i <= text.length(); i++) {
      hash = (hash ^ hash >>> 29 ^ (i < text.length() ? text.charAt(i) : -1)) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  private static int slot(long[] table, long hash) {
    int slot = (int) (hash >>> 36) & (table.length - 1);
    while (table[slot] != 0 && table[slot] != hash) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  void unscored(Row row, String name) {
    add(
        Kind.UNSCORED,
        () ->
            new Problem(
                table.place(row), Text.quote(name) + " has no scores, so it was not graded.", ""));
  }

  void summary(Row row, String label) {
    add(
        Kind.SUMMARY,
        () ->
            new Problem(
                table.place(row),
                "the row "
                    + Text.quote(label)
                    + " is a summary or part of a legend, so it was not graded.",
                ""));
  }

  void worse(Row row) {
    add(
        Kind.WORSE,
        () ->
            new Problem(
                table.place(row),
                "the second group of scores is worse than the first.",
                Fix.say("If it is the one to grade, choose its columns with ")
                    .and(Fix.name(Setting.COLUMN))));
  }

  void revised(Row row) {
    add(
        Kind.REVISED,
        () ->
            new Problem(
                table.place(row),
                "the scores after actions are incomplete or invalid, so there is no revised risk.",
                ""));
  }

  private void add(Kind kind, Supplier<Problem> problem) {
    if (counts.merge(kind, 1L, Long::sum) <= NAMED) {
      found.add(problem.get());
    }
  }

  List<Problem> list(boolean scaleGiven) {
    List<Problem> all = new ArrayList<>(found);
    counts.forEach(
        (kind, count) -> {
          if (count > NAMED) {
            all.add(
                new Problem(
                    table.place(), "there are " + count + " " + kind.plural + " in all.", ""));
          }
        });
    if (!scaleGiven && highest > 0 && highest <= 5) {
      all.add(
          new Problem(
              table.place(),
              "no score exceeds 5, so the sheet may use a shorter scale than 1 to 10.",
              Fix.say("If so, ").and(Fix.set(Setting.SCALE, "1-5"))));
    }
    return all;
  }
}
