package org.galeward.input.feeds;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.source.LateDecoding;
import org.galeward.input.source.Source;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.galeward.input.table.TableFormats;
import org.galeward.input.table.book.Book;
import org.galeward.input.table.zip.ZipArchive;
import org.jspecify.annotations.Nullable;

/**
 * Finds the wanted tables in a file: in every sheet of a workbook, and every file of an archive.
 *
 * @param header tells a header from the titles above it
 * @param wanted tells a table to read from one to leave out
 * @param what the wanted tables, as in "no log that the catalogue reads"
 */
record FeedFiles(
    Predicate<List<String>> header,
    Predicate<FeedTable> wanted,
    String what,
    FeedAccount account,
    Consumer<Problem> warnings) {
  private static final Pattern UNNAMED = Pattern.compile("|Unnamed: 0");
  private static final Pattern NAMED_AS_TABLE =
      Pattern.compile("(?i)(?!\\._|~\\$).*\\.(csv|tsv|xls[xmb]?|ods|parquet|gz|zip)");

  /**
   * Gives each wanted table to the reader. A lone file that has none gives its likeliest, so that
   * the reader can say what it lacks.
   */
  void read(Source source, Consumer<FeedTable> reader) {
    List<String> read = new ArrayList<>();
    ZipArchive.visit(
        source,
        member ->
            read(
                member,
                table -> {
                  read.add(table.table().place());
                  reader.accept(table);
                }));
    if (read.isEmpty()) {
      throw new InputException(
          Stream.concat(
                  Stream.of(
                      new Problem(
                          source.name(),
                          "the archive holds no " + what + ".",
                          "Choose a catalogue that names its files' columns, or draft one.")),
                  account.warnings().stream())
              .toList());
    }
  }

  private void read(ZipArchive.Member member, Consumer<FeedTable> reader) {
    List<Problem> guesses = new CopyOnWriteArrayList<>();
    try (Book book = open(member, guesses)) {
      if (book == null) {
        return;
      }
      guesses.addAll(book.warnings());
      List<Integer> sheets = choose(book, member);
      try {
        for (int sheet : sheets) {
          try (Table table = table(FirstRows.of(book, sheet))) {
            List<String> own = sheets.size() > 1 ? List.of(book.sheets().get(sheet)) : List.of();
            reader.accept(
                new FeedTable(table, Stream.concat(member.path().stream(), own.stream()).toList()));
          }
        }
      } finally {
        guesses.stream().filter(guess -> !sheets.isEmpty()).forEach(warnings);
      }
    } catch (IOException e) {
      throw Source.unreadable(member.source().name(), e);
    }
  }

  /** Returns null for what an archive holds beside its tables, such as a manual. */
  private @Nullable Book open(ZipArchive.Member member, List<Problem> guesses) throws IOException {
    Source source = member.source();
    boolean optional =
        member.isPacked()
            && !NAMED_AS_TABLE.matcher(member.path().get(member.path().size() - 1)).matches();
    Book book = null;
    try {
      book = TableFormats.open(LateDecoding.of(source, guesses::add));
      if (optional) {
        FirstRows.of(book, 0);
      }
      return book;
    } catch (InputException e) {
      if (book != null) {
        book.close();
      }
      if (!optional) {
        throw e;
      }
      // Damage to the archive is no reason to pass a file over, and shows here.
      try (InputStream in = source.open()) {
        in.transferTo(OutputStream.nullOutputStream());
      }
      account.passOver(source.name(), "no table");
      return null;
    }
  }

  private List<Integer> choose(Book book, ZipArchive.Member member) {
    List<Integer> sheets = FirstRows.sheets(book, null);
    if (sheets.size() == 1 && !member.isPacked()) {
      return sheets;
    }
    List<Integer> chosen = new ArrayList<>();
    Map<Integer, String> others = new LinkedHashMap<>();
    List<Integer> headed = new ArrayList<>();
    for (int sheet : sheets) {
      FirstRows first = FirstRows.of(book, sheet);
      if (first.rows().isEmpty()) {
        if (sheets.size() == 1) {
          account.passOver(first.place(), "empty");
        }
        continue;
      }
      try (Table table = table(first)) {
        if (wanted.test(new FeedTable(table, member.path()))) {
          chosen.add(sheet);
        } else {
          others.put(sheet, table.place());
          headed.addAll(header.test(table.headings()) ? List.of(sheet) : List.of());
        }
      }
    }
    if (chosen.isEmpty() && !member.isPacked()) {
      chosen.add(
          Stream.of(headed, others.keySet(), sheets)
              .flatMap(Collection::stream)
              .findFirst()
              .orElseThrow());
    }
    others.keySet().removeAll(chosen);
    others.values().forEach(place -> account.passOver(place, "no " + what));
    return chosen;
  }

  private Table table(FirstRows first) {
    if (first.rows().isEmpty()) {
      throw Table.empty(first.book().source().name());
    }
    int index =
        IntStream.range(0, first.headerRows())
            .filter(row -> header.test(first.texts(row)))
            .findFirst()
            .orElseGet(first::likeliestHeader);
    List<String> headings = new ArrayList<>(first.texts(index));
    // pandas saves the times that index a table under no heading.
    if (!header.test(headings)
        && UNNAMED.matcher(headings.get(0)).matches()
        && first.below(index).stream()
            .limit(1)
            .anyMatch(row -> row.text(0).contains(":") && Times.isTime(row.text(0)))) {
      headings.set(0, "Timestamp");
    }
    return Table.within(first, index, headings);
  }
}
