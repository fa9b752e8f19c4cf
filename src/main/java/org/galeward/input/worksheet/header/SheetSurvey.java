package org.galeward.input.worksheet.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.book.Row;

/**
 * The likeliest header of one sheet.
 *
 * <p>A header is judged by what stands below it, and not by its words alone. So a legend, a title
 * or a page of instructions never outranks a table of scores, even one whose headings are
 * incomplete.
 */
record SheetSurvey(HeaderCandidate header, Standing standing) {
  /** How surely a row heads the worksheet, the surest first. */
  enum Standing {
    /** It names every score, and rows of scores follow. */
    SCORED,
    /** Rows of scores follow, but it lacks one of the three. */
    INCOMPLETE,
    /** It names every score, over rows that only count through the scale. */
    LEGEND,
    /** It names every score, over no numbers. */
    BARE,
    /** It stands over columns of small numbers, in words that we do not know. */
    UNKNOWN,
    MENTION,
    NONE
  }

  static final Comparator<SheetSurvey> SUREST =
      Comparator.comparing(SheetSurvey::standing).thenComparingLong(survey -> -survey.weight());

  /**
   * Surveys a sheet that is not empty. Of several headers above some scores, the last is theirs.
   */
  static SheetSurvey of(FirstRows firstRows, HeaderHints hints) {
    List<SheetSurvey> found = new ArrayList<>();
    HeaderCandidate complete = null;
    HeaderCandidate partial = null;
    for (int index = 0; index < firstRows.rows().size(); index++) {
      Row row = firstRows.rows().get(index);
      if (complete != null && complete.isScored(row)) {
        if (!isLegend(complete)) {
          return new SheetSurvey(complete, Standing.SCORED);
        }
        found.add(new SheetSurvey(complete, Standing.LEGEND));
        complete = null;
      } else if (partial != null && partial.isScored(row)) {
        found.add(
            new SheetSurvey(partial, isLegend(partial) ? Standing.MENTION : Standing.INCOMPLETE));
        partial = null;
      }
      HeaderCandidate next =
          index < firstRows.headerRows() ? HeaderCandidate.at(firstRows, index, hints) : null;
      if (next != null && next.namesAScore() && next.missing().isEmpty()) {
        complete = next;
        partial = null;
      } else if (next != null && next.namesAScore()) {
        found.add(new SheetSurvey(next, Standing.MENTION));
        partial = next.named() > 1 ? next : partial;
      }
    }
    if (complete != null) {
      found.add(new SheetSurvey(complete, Standing.BARE));
    }
    found.add(byShape(firstRows, hints));
    return Collections.min(found, SUREST);
  }

  private static boolean isLegend(HeaderCandidate header) {
    return header.isLegend(List.copyOf(header.meanings().keySet()), 4);
  }

  /** Takes the row of text that stands above the first row with three small numbers. */
  private static SheetSurvey byShape(FirstRows firstRows, HeaderHints hints) {
    List<Row> rows = firstRows.rows();
    int header = -1;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      long small =
          IntStream.range(0, row.cells().size())
              .filter(c -> HeaderCandidate.isSmall(row, c))
              .count();
      if (small >= 3 && header >= 0) {
        return new SheetSurvey(HeaderCandidate.at(firstRows, header, hints), Standing.UNKNOWN);
      }
      header = small == 0 && row.filled() >= 3 && index < firstRows.headerRows() ? index : header;
    }
    return new SheetSurvey(
        HeaderCandidate.at(firstRows, firstRows.likeliestHeader(), hints), Standing.NONE);
  }

  /** Breaks ties among headers that cannot be read as they are. */
  private long weight() {
    return switch (standing) {
      case INCOMPLETE -> header.scoredRows();
      case MENTION -> header.named();
      default -> 0;
    };
  }

  String sheet() {
    return header.firstRows().sheetName();
  }

  boolean isHidden() {
    return header.firstRows().book().isHidden(header.firstRows().sheet());
  }
}
