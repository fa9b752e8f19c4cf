package org.galeward.input.worksheet.header;

import static org.galeward.input.worksheet.header.ColumnRole.DETECTION;
import static org.galeward.input.worksheet.header.ColumnRole.OCCURRENCE;
import static org.galeward.input.worksheet.header.ColumnRole.SEVERITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/** What headings and labels mean. The words themselves are in the {@link Lexicon}. */
public final class HeadingVocabulary {
  /** How surely a heading names a score. */
  enum Sureness {
    /** A letter or word that only some traditions use, such as G for gravité, or "Impact". */
    LETTER,
    /** The word for the score among others, as in "Severity for safety". */
    MENTIONED,
    NAMED
  }

  /** A heading that names a score, perhaps one expected after actions. */
  record Meaning(ColumnRole role, Sureness sureness, boolean revised) {}

  private static final int MAX_HEADING = 120;
  private static final int TIERS = 4;
  private static final Pattern BREAKS = Pattern.compile("[^\\p{L}#]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern SCALE =
      Pattern.compile("[(\\[]? *\\d{1,2} *(-|–|\\.\\.|to|à|a|bis) *\\d{1,3} *[)\\]]?");

  // Detection comes first, because "probability of detection" is no occurrence.
  private static final List<ColumnRole> ORDER = List.of(DETECTION, SEVERITY, OCCURRENCE);
  private static final Pattern SUMMARY = Lexicon.pattern("summary");
  private static final Pattern STACKED = Pattern.compile("\\p{L}( \\p{L}){2,}");

  private HeadingVocabulary() {}

  /** Returns whether a heading over several columns says that they come after actions. */
  static boolean isLater(String heading) {
    return mentions("later", heading);
  }

  /** Returns whether a sheet's name says that it holds instructions or an example. */
  static boolean isSample(String sheet) {
    return mentions("sample", sheet);
  }

  static boolean isProse(String heading) {
    return mentions("prose", heading);
  }

  /** Returns whether any word of a text names the score. */
  public static boolean mentions(ColumnRole role, String text) {
    return mentions(role.toString(), text);
  }

  private static boolean mentions(String key, String text) {
    return words(text).stream().anyMatch(word -> Lexicon.matches(key, word));
  }

  /** Returns whether a cell announces a legend. */
  public static boolean isLegend(String text) {
    return text.length() <= MAX_HEADING && Lexicon.matches("legend", plain(text));
  }

  /** Returns the level that a cell states in words, from 1 for very low to 5, or else 0. */
  public static int level(String text) {
    if (text.isEmpty() || text.length() > 20 || text.chars().anyMatch(Character::isDigit)) {
      return 0;
    }
    String words = plain(text);
    return IntStream.rangeClosed(1, 5)
        .filter(level -> Lexicon.matches("level." + level, words))
        .findFirst()
        .orElse(0);
  }

  /** The same for the opening words of a legend's entry, such as "worst case". */
  public static int openingLevel(String text) {
    List<String> words = words(text);
    for (int count = Math.min(2, words.size()); count > 0; count--) {
      String opening = String.join(" ", words.subList(0, count));
      int level =
          Lexicon.matches("worst", opening)
              ? 5
              : Lexicon.matches("best", opening) ? 1 : level(opening);
      if (level > 0) {
        return level;
      }
    }
    return 0;
  }

  /** Returns whether the row is a label such as "Total", followed by no other words. */
  public static boolean isSummary(Row row) {
    int first = row.firstFilled();
    return isSummary(row.text(first))
        && IntStream.range(first + 1, row.cells().size())
            .allMatch(c -> row.text(c).chars().noneMatch(Character::isLetter));
  }

  private static boolean isSummary(String text) {
    return text.length() <= 12
        && SUMMARY.matcher(text.replace(":", "").toLowerCase(Locale.ROOT)).matches();
  }

  /** Returns the heading as lower-case words without accents, digits or punctuation. */
  public static String plain(String heading) {
    return BREAKS
        .matcher(Lexicon.unaccented(heading))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  /** Narrow columns get headings with one letter to a line, which are joined here. */
  private static String unstacked(String heading) {
    String plain = plain(heading);
    return plain.length() <= MAX_HEADING && STACKED.matcher(plain).matches()
        ? plain.replace(" ", "")
        : plain;
  }

  private static List<String> words(String heading) {
    return List.of(unstacked(heading).split(" ", -1));
  }

  /** Returns whether a cell only states a scale, as "(1-10)" under a heading does. */
  static boolean isScale(String text) {
    return SCALE.matcher(text).matches();
  }

  /** Returns the score that a heading names, if any. */
  static @Nullable Meaning score(String heading) {
    if (heading.isEmpty() || heading.length() > MAX_HEADING) {
      return null;
    }
    String plain = plain(heading);
    // A letter with a number, such as D1, is an id.
    if (plain.length() == 1
        && heading.length() <= 4
        && Character.isDigit(heading.charAt(heading.length() - 1))) {
      return null;
    }
    List<String> words = new ArrayList<>(words(heading));
    if (isProse(heading)) {
      return null;
    }
    boolean revised =
        words.removeIf(word -> role(word) == null && Lexicon.matches("later", word))
            || plain.matches(".*[后後].*");
    words.removeIf(word -> word.length() > 1 && Lexicon.matches("filler", word));
    boolean lettersOnly = words.stream().allMatch(word -> word.length() == 1);
    ColumnRole byLetter =
        words.size() == 1 ? first(role -> Lexicon.matches(role + ".letter", words.get(0))) : null;
    if (byLetter != null) {
      return new Meaning(byLetter, Sureness.LETTER, revised);
    }
    if (lettersOnly && words.size() != 1) {
      return null;
    }
    List<@Nullable ColumnRole> roles = new ArrayList<>();
    words.stream()
        .filter(word -> lettersOnly || word.length() > 1)
        .forEach(word -> roles.add(role(word)));
    return ORDER.stream()
        .filter(roles::contains)
        .findFirst()
        .map(
            role ->
                new Meaning(
                    role, roles.contains(null) ? Sureness.MENTIONED : Sureness.NAMED, revised))
        .orElse(null);
  }

  private static @Nullable ColumnRole role(String word) {
    ColumnRole named = first(role -> Lexicon.matches(role.toString(), word));
    return named != null
        ? named
        : first(
            role ->
                Lexicon.words(role + ".spelling").stream()
                    .anyMatch(known -> isCutShort(word, known) || isMisspelling(word, known)));
  }

  private static boolean isCutShort(String word, String known) {
    return word.length() >= 5 && known.startsWith(word);
  }

  private static boolean isMisspelling(String word, String known) {
    int edits = known.startsWith("det") && word.length() < 11 ? 1 : 2;
    return word.length() >= 7
        && word.charAt(0) == known.charAt(0)
        && Text.distance(word, known) <= edits
        && !word.equals("security")
        && !word.equals("deletion");
  }

  private static @Nullable ColumnRole first(Predicate<ColumnRole> test) {
    return ORDER.stream().filter(test).findFirst().orElse(null);
  }

  /** Returns the columns whose headings fit a label best, in order. */
  public static List<Integer> labelColumns(ColumnRole role, List<String> headings) {
    List<String> plainHeadings = headings.stream().map(HeadingVocabulary::unstacked).toList();
    for (int tier = 1; tier <= TIERS; tier++) {
      Pattern pattern = Lexicon.pattern(role + "." + tier);
      List<Integer> found =
          IntStream.range(0, plainHeadings.size())
              .filter(
                  c ->
                      plainHeadings.get(c).length() <= MAX_HEADING
                          && pattern.matcher(plainHeadings.get(c)).matches())
              .boxed()
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }
}
