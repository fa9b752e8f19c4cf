package org.galeward.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What a user can choose from to correct a reading, even one that fails.
 *
 * @param sheets the worksheets' names; empty unless the file is a workbook
 * @param sheet the one in which the header was found
 * @param headings the header, or the row that comes nearest to being one
 * @param columns the index of each role that only one column fits
 */
public record Choices(
    List<String> sheets, String sheet, List<String> headings, Map<Role, Integer> columns) {
  /** What a file that cannot be opened offers. */
  public static final Choices NONE = new Choices(List.of(), "", List.of(), Map.of());

  /** Returns what an open worksheet was read as. */
  public static Choices of(Worksheet sheet) {
    Origin origin = sheet.table().origin();
    return new Choices(
        sheets(sheet.table().book()),
        origin == null ? "" : origin.sheetName(),
        sheet.table().headings(),
        sheet.layout().columns());
  }

  /** Returns as much as can be found. What is wrong is for {@link Worksheet#open} to say. */
  public static Choices guess(Source source, Reading reading) {
    List<String> sheets = List.of();
    try (Book book = Book.open(source)) {
      sheets = sheets(book);
      Candidate header = HeaderSearch.best(book, reading);
      Map<Role, Integer> columns = new EnumMap<>(Role.class);
      for (Role role : Role.values()) {
        List<Integer> found = fitting(header, role, reading.columns().get(role));
        if (found.size() == 1) {
          columns.put(role, found.get(0));
        }
      }
      return new Choices(
          sheets, book.sheets().get(header.probe().sheet()), header.headings(), columns);
    } catch (InputException e) {
      return new Choices(sheets, Objects.toString(reading.sheet(), ""), List.of(), Map.of());
    }
  }

  private static List<String> sheets(Book book) {
    return book.kind() == Book.Kind.WORKBOOK ? book.sheets() : List.of();
  }

  private static List<Integer> fitting(Candidate header, Role role, @Nullable String wanted) {
    if (Role.SCORES.contains(role)) {
      return header.columns(role);
    }
    if (wanted == null) {
      return Vocabulary.label(role, header.headings().stream().map(Vocabulary::plain).toList());
    }
    return wanted.isEmpty() ? List.of() : Candidate.find(header.probe(), header.headings(), wanted);
  }

  /**
   * Returns how a {@link Reading} can name each column: by its heading if that is unique, since a
   * number also fits rows that are no header.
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
