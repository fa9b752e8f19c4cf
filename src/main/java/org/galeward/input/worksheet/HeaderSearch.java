package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.Book;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds the header of the first table with scores in a book. */
final class HeaderSearch {
  private final WorksheetOptions reading;

  /** Headers over a legend or over no numbers, which serve only if there is nothing better. */
  private final List<HeaderCandidate> legends = new ArrayList<>();

  private final List<HeaderCandidate> bare = new ArrayList<>();
  private @Nullable HeaderCandidate nearest;
  private @Nullable FirstRows first;

  private HeaderSearch(WorksheetOptions reading) {
    this.reading = reading;
  }

  static HeaderCandidate find(Book book, WorksheetOptions reading) {
    HeaderCandidate best = best(book, reading);
    if (!best.missing().isEmpty()) {
      throw refusal(best, reading);
    }
    return best;
  }

  /** Returns the header, or else the row that comes nearest to being one. */
  static HeaderCandidate best(Book book, WorksheetOptions reading) {
    HeaderSearch search = new HeaderSearch(reading);
    for (int sheet : FirstRows.sheets(book, reading.sheet())) {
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
    return new HeaderSearch(WorksheetOptions.plain(warning -> {})).in(FirstRows.of(book, sheet))
        != null;
  }

  /** Returns the last full header before the first row with scores. */
  private @Nullable HeaderCandidate in(FirstRows probe) {
    first = first == null && !probe.rows().isEmpty() ? probe : first;
    HeaderCandidate open = null;
    for (int index = 0; index < probe.rows().size(); index++) {
      if (open != null && open.isScored(probe.rows().get(index))) {
        if (!open.isLegend(List.copyOf(open.meanings().keySet()), 4)) {
          return open;
        }
        legends.add(open);
        open = null;
      }
      HeaderCandidate next =
          index < probe.headerRows() ? HeaderCandidate.at(probe, index, reading.columns()) : null;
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
    FirstRows probe = first;
    if (probe == null) {
      throw Table.empty(book.source().name());
    }
    int likeliest = probe.likeliestHeader();
    return nearest != null
        ? nearest
        : new HeaderCandidate(probe, likeliest, probe.texts(likeliest), new TreeMap<>());
  }

  private static InputException refusal(HeaderCandidate best, WorksheetOptions reading) {
    List<Problem> problems = new ArrayList<>();
    for (ColumnRole role : best.missing()) {
      String wanted = reading.columns().get(role);
      problems.add(
          new Problem(
              best.place(),
              "there is no "
                  + role
                  + " column"
                  + (wanted == null ? "" : " " + Text.quote(wanted))
                  + "; the headings are "
                  + FirstRows.quoted(best.headings())
                  + ".",
              Fix.say("Add a column named " + role + ", or name yours with ")
                  .and(Fix.name(Setting.COLUMN, role + "=NAME"))));
    }
    return new InputException(problems);
  }
}
