package org.galeward.input.worksheet.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.jspecify.annotations.Nullable;

/** Finds the header of the first table with scores in a book. */
public final class HeaderSearch {
  private final Map<ColumnRole, String> chosen;

  /** Headers over a legend or over no numbers, which serve only if there is nothing better. */
  private final List<HeaderCandidate> legends = new ArrayList<>();

  private final List<HeaderCandidate> bare = new ArrayList<>();
  private @Nullable HeaderCandidate nearest;
  private @Nullable FirstRows first;

  private HeaderSearch(Map<ColumnRole, String> chosen) {
    this.chosen = chosen;
  }

  public static HeaderCandidate find(
      Book book, @Nullable String onlySheet, Map<ColumnRole, String> chosen) {
    HeaderCandidate best = best(book, onlySheet, chosen);
    if (!best.missing().isEmpty()) {
      throw new InputException(
          best.missing().stream()
              .map(role -> best.lacks(role, chosen.get(role), addOrName(role)))
              .toList());
    }
    return best;
  }

  /** Returns the header, or else the row that comes nearest to being one. */
  public static HeaderCandidate best(
      Book book, @Nullable String onlySheet, Map<ColumnRole, String> chosen) {
    HeaderSearch search = new HeaderSearch(chosen);
    for (int sheet : FirstRows.sheets(book, onlySheet)) {
      HeaderCandidate found = search.in(FirstRows.of(book, sheet));
      if (found != null) {
        return found;
      }
    }
    return Stream.concat(search.legends.stream(), search.bare.stream())
        .findFirst()
        .orElseGet(() -> search.nearest(book));
  }

  /** Returns the other sheets' names, with a word on those that have scores too. */
  static List<String> otherSheets(Book book, int used) {
    List<String> others = new ArrayList<>();
    for (int sheet = 0; sheet < book.sheets().size(); sheet++) {
      if (sheet != used && !book.sheets().get(sheet).equals("Galeward")) {
        boolean scored = sheet > used && others.size() < 50 && hasScores(book, sheet);
        others.add(Text.quote(book.sheets().get(sheet)) + (scored ? " (has scores too)" : ""));
      }
    }
    return others;
  }

  private static boolean hasScores(Book book, int sheet) {
    return new HeaderSearch(Map.of()).in(FirstRows.of(book, sheet)) != null;
  }

  /** Returns the last full header before the first row with scores. */
  private @Nullable HeaderCandidate in(FirstRows firstRows) {
    first = first == null && !firstRows.rows().isEmpty() ? firstRows : first;
    HeaderCandidate open = null;
    for (int index = 0; index < firstRows.rows().size(); index++) {
      if (open != null && open.isScored(firstRows.rows().get(index))) {
        if (!open.isLegend(List.copyOf(open.meanings().keySet()), 4)) {
          return open;
        }
        legends.add(open);
        open = null;
      }
      HeaderCandidate next =
          index < firstRows.headerRows() ? HeaderCandidate.at(firstRows, index, chosen) : null;
      if (next != null && next.missing().isEmpty()) {
        open = next;
      } else if (next != null
          && (nearest == null || next.missing().size() < nearest.missing().size())) {
        nearest = next;
      }
    }
    if (open != null) {
      bare.add(open);
    }
    return null;
  }

  private HeaderCandidate nearest(Book book) {
    FirstRows firstRows = first;
    if (firstRows == null) {
      throw Table.empty(book.source().name());
    }
    int likeliest = firstRows.likeliestHeader();
    return nearest != null
        ? nearest
        : new HeaderCandidate(firstRows, likeliest, firstRows.texts(likeliest), new TreeMap<>());
  }

  private static Fix addOrName(ColumnRole role) {
    return Fix.say("Add a column named " + role + ", or name yours with ")
        .and(Fix.name(Setting.COLUMN, role + "=NAME"));
  }
}
