package org.galeward.input.worksheet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.InputException;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.TableFormats;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.HeaderCandidate;
import org.galeward.input.worksheet.header.HeaderSearch;

/**
 * What a user can choose from to correct a reading, even one that fails.
 *
 * @param sheets the worksheets' names; empty unless the file is a workbook
 * @param sheet the one in which the header was found, or {@code all}
 * @param headings the header, or the row that comes nearest to being one
 * @param columns the index of each role that only one column fits
 */
public record ColumnChoices(
    List<String> sheets, String sheet, List<String> headings, Map<ColumnRole, Integer> columns) {
  /** What a file that cannot be opened offers. */
  public static final ColumnChoices NONE = new ColumnChoices(List.of(), "", List.of(), Map.of());

  /** Returns what an open worksheet was read as. */
  public static ColumnChoices of(Worksheet sheet) {

    return new ColumnChoices(
        sheets(sheet.table().book()),
        sheet.parts().size() > 1 ? HeaderSearch.ALL : sheet.parts().get(0).sheet(),
        sheet.table().headings(),
        sheet.layout().columns());
  }

  /** Returns as much as can be found. What is wrong is for {@link Worksheet#open} to say. */
  public static ColumnChoices guess(Source source, WorksheetOptions options) {
    List<String> sheets = List.of();
    try (Book book = TableFormats.open(source)) {
      sheets = sheets(book);
      HeaderCandidate header = new HeaderSearch(book, options.sheet(), options.hints()).best();
      Map<ColumnRole, Integer> columns = new EnumMap<>(ColumnRole.class);
      for (ColumnRole role : ColumnRole.values()) {
        List<Integer> found =
            ColumnRole.SCORES.contains(role)
                ? header.columns(role)
                : header.labelColumns(role, options.columns().get(role));
        if (found.size() == 1) {
          columns.put(role, found.get(0));
        }
      }
      return new ColumnChoices(sheets, header.firstRows().sheetName(), header.headings(), columns);
    } catch (InputException e) {
      return new ColumnChoices(sheets, Objects.toString(options.sheet(), ""), List.of(), Map.of());
    }
  }

  private static List<String> sheets(Book book) {
    return book.kind() == Book.Kind.WORKBOOK ? book.sheets() : List.of();
  }

  /**
   * Returns how a {@link WorksheetOptions} can name each column: by its heading if that is unique,
   * since a number also fits rows that are no header.
   */
  public List<String> names() {
    Map<String, Integer> uses = new HashMap<>();
    headings.forEach(heading -> uses.merge(Table.key(heading), 1, Integer::sum));
    List<String> names = new ArrayList<>();
    for (String heading : headings) {
      boolean unique =
          !heading.isEmpty()
              && uses.getOrDefault(Table.key(heading), 0) == 1
              && Double.isNaN(Numbers.parse(heading));
      names.add(unique ? heading : Integer.toString(names.size() + 1));
    }
    return names;
  }
}
