package org.galeward.input.worksheet.header;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Row;
import org.galeward.input.table.book.Rows;
import org.galeward.input.worksheet.header.SheetSurvey.Standing;
import org.jspecify.annotations.Nullable;

/** Chooses the table to grade among a book's sheets, or all of them. */
public final class HeaderSearch {
  /** Stands for every sheet, unless one has this name. */
  public static final String ALL = "all";

  private static final int SHOWN_COLUMNS = 8;

  private final boolean all;
  private final List<SheetSurvey> surveys = new ArrayList<>();

  /** The sheets with scores, but for samples and hidden ones where there are others. */
  private final List<SheetSurvey> scored;

  public HeaderSearch(Book book, @Nullable String sheet, HeaderHints hints) {
    all = ALL.equalsIgnoreCase(sheet) && book.sheets().stream().noneMatch(ALL::equalsIgnoreCase);
    for (int index : FirstRows.sheets(book, all ? null : sheet)) {
      FirstRows firstRows = FirstRows.of(book, index);
      if (!firstRows.rows().isEmpty()) {
        surveys.add(SheetSurvey.of(firstRows, hints));
      }
    }
    if (surveys.isEmpty()) {
      throw Table.empty(book.source().name());
    }
    List<SheetSurvey> found =
        surveys.stream().filter(s -> s.standing() == Standing.SCORED).toList();
    found = ScoreColumns.prefer(found, survey -> !survey.isHidden());
    scored = ScoreColumns.prefer(found, survey -> !HeadingVocabulary.isSample(survey.sheet()));
  }

  /** Returns the header, or else the row that comes nearest to being one. */
  public HeaderCandidate best() {
    if (scored.isEmpty()) {
      return Collections.min(surveys, SheetSurvey.SUREST).header();
    }
    // A lone row beside a fuller sheet shows how to fill that in.
    boolean fuller =
        !all && scored.size() > 1 && scored.stream().anyMatch(s -> s.header().scoredRows() > 2);
    return ScoreColumns.prefer(scored, s -> !fuller || s.header().scoredRows() > 1).get(0).header();
  }

  /** Returns the headers of the tables to grade, or refuses with what the likeliest lacks. */
  public List<HeaderCandidate> chosen() {
    HeaderCandidate best = best();
    if (!best.missing().isEmpty()) {
      throw new InputException(
          best.missing().stream()
              .map(role -> best.lacks(role, best.hints().columns().get(role), supply(best, role)))
              .toList());
    }
    return all && !scored.isEmpty()
        ? scored.stream().map(SheetSurvey::header).toList()
        : List.of(best);
  }

  /** Returns a warning for the scores that the choice leaves out. */
  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>();
    Set<Integer> used =
        chosen().stream().map(header -> header.firstRows().sheet()).collect(toSet());
    List<SheetSurvey> others = new ArrayList<>();
    for (SheetSurvey survey : surveys) {
      if (used.contains(survey.header().firstRows().sheet())) {
        continue;
      }
      if (scored.stream().anyMatch(other -> other.sheet().equals(survey.sheet()))) {
        others.add(survey);
      } else if (survey.standing() == Standing.SCORED
          || (all && survey.standing() == Standing.INCOMPLETE)) {
        warnings.add(passedOver(survey));
      }
    }
    if (!others.isEmpty()) {
      long modes = others.stream().mapToLong(survey -> count(survey.header())).sum();
      warnings.add(
          new Problem(
              best().firstRows().place(),
              "only this sheet was graded, which leaves out %s on %s."
                  .formatted(
                      Text.count(modes, "failure mode"),
                      FirstRows.quoted(others.stream().map(SheetSurvey::sheet).toList())),
              Fix.set(Setting.SHEET, ALL).and(" to grade and rank them together.")));
    }
    return warnings;
  }

  private static Problem passedOver(SheetSurvey survey) {
    String why =
        survey.standing() == Standing.INCOMPLETE
            ? "it has no " + survey.header().missing().get(0) + " column"
            : survey.isHidden() ? "it is hidden" : "its name marks it as a sample";
    return new Problem(
        survey.header().firstRows().place(),
        "this sheet, with "
            + Text.count(count(survey.header()), "scored row")
            + ", was left out, as "
            + why
            + ".",
        "");
  }

  private static long count(HeaderCandidate header) {
    FirstRows firstRows = header.firstRows();
    long headerLine = firstRows.rows().get(header.index()).line();
    long count = 0;
    try (Rows rows = firstRows.book().rows(firstRows.sheet())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        count +=
            row.line() > headerLine && header.isScored(row) && !HeadingVocabulary.isSummary(row)
                ? 1
                : 0;
      }
    } catch (IOException e) {
      throw Source.unreadable(firstRows.place(), e);
    }
    return count;
  }

  /** Says how to supply a score that has no column. */
  private static Fix supply(HeaderCandidate header, ColumnRole role) {
    String candidates =
        header.unclaimed().stream().limit(SHOWN_COLUMNS).map(header::name).collect(joining(", "));
    Fix fix =
        Fix.say("Add a column named " + role + ", or name yours with ")
            .and(Fix.name(Setting.COLUMN, role + "=NAME"))
            .and(candidates.isEmpty() ? "." : "; there are scores in " + candidates + ".");
    return header.named() < 2
        ? fix
        : fix.andIfOffered(
            Fix.say(" If it was never scored, ")
                .and(Fix.set(Setting.ASSUME, role + "=5.5"))
                .and("."));
  }
}
