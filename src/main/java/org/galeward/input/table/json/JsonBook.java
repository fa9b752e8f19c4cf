package org.galeward.input.table.json;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.galeward.fmea.Problem;
import org.galeward.input.source.Source;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.book.Rows;
import org.galeward.input.table.book.UnknownFile;
import org.jspecify.annotations.Nullable;

/** JSON or JSON Lines as a book of one sheet. */
public record JsonBook(Source source, List<Problem> warnings) implements Book {
  // Loose enough that broken JSON is refused as JSON, while "[Draft] FMEA" stays a title.
  private static final Pattern JSON =
      Pattern.compile(
          "(?s)\\s*+(?:[\\[\\s]*+\\{\\s*+(?:[\"'}].*|\\w++\\s*+:.*|)"
              + "|\\[\\s*+\\[\\s*+[\\[\\]\"\\d].*|\\[[^\\]]*+\\]?+\\s*+)");

  public static @Nullable Book open(UnknownFile file) {
    String start = file.startOfText();
    return start != null && JSON.matcher(start).matches()
        ? new JsonBook(file.source(), file.warnings())
        : null;
  }

  @Override
  public Kind kind() {
    return Kind.JSON;
  }

  @Override
  public Rows rows(int sheet) throws IOException {
    return JsonRows.open(source);
  }
}
