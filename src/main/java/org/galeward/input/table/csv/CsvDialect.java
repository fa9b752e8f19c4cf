package org.galeward.input.table.csv;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.input.table.book.Numbers;

/**
 * How a text file is laid out, judged from its start.
 *
 * @param delimiter what separates the fields
 * @param preamble the length of a leading {@code sep=} line, without its line end
 * @param spacedQuotes whether spaces stand around quoted fields, which takes a slower parser
 */
record CsvDialect(char delimiter, int preamble, boolean spacedQuotes) {

  private static final String CANDIDATES = "\t;,|";
  private static final int MAX_RECORDS = 200;
  private static final Pattern SEP =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?=[\\r\\n]|\\z)");

  private static final Pattern COMMENTS = Pattern.compile("(?:#[^\\r\\n]*+|[\\r\\n])*+");

  static CsvDialect of(String sample) {
    Matcher sep = SEP.matcher(sample);
    int preamble = sep.lookingAt() ? sep.end() : 0;
    Matcher comments = COMMENTS.matcher(sample).region(preamble, sample.length());
    int start = comments.lookingAt() ? comments.end() : preamble;
    String body = sample.substring(start < sample.length() ? start : preamble);
    char delimiter = preamble > 0 ? sep.group(1).charAt(0) : likeliest(body);
    String edge = "[\\r\\n\\x{" + Integer.toHexString(delimiter) + "}]";
    boolean spaced =
        (body.contains(" \"") || body.contains("\" "))
            && Pattern.compile("(?:^|" + edge + ") ++\"|\" ++(?:$|" + edge + ")")
                .matcher(body)
                .find();
    return new CsvDialect(delimiter, preamble, spaced);
  }

  private static char likeliest(String body) {
    char best = ',';
    double bestScore = 0;
    for (int i = 0; i < CANDIDATES.length(); i++) {
      char candidate = CANDIDATES.charAt(i);
      double score = body.indexOf(candidate) < 0 ? 0 : score(body, candidate);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /**
   * The right delimiter cuts most of the text into records of one width, and leaves no quotes or
   * other delimiters inside the fields. Records of another width count half, since ragged files
   * exist. The score is per record, so titles weigh little.
   */
  private static double score(String body, char delimiter) {
    Map<Integer, Double> byWidth = new HashMap<>();
    int records = 0;
    int at = 0;
    while (at < body.length() && records < MAX_RECORDS) {
      int first = at;
      int fields = 0;
      int clean = 0;
      do {
        int unquoted = afterQuotes(body, at);
        int end = unquoted;
        while (end < body.length()
            && body.charAt(end) != delimiter
            && !isLineEnd(body.charAt(end))) {
          end++;
        }
        fields++;
        String rest = body.substring(unquoted, end);
        clean += (unquoted > at ? rest.isBlank() : isClean(rest)) ? 1 : 0;
        at = end + 1;
      } while (at <= body.length() && body.charAt(at - 1) == delimiter);
      records += at > first + 1 ? 1 : 0;
      if (fields > 1) {
        byWidth.merge(fields, (0.2 + (double) clean / fields) * (1 - 0.5 / fields), Double::sum);
      }
    }
    DoubleSummaryStatistics weights =
        byWidth.values().stream().mapToDouble(w -> w).summaryStatistics();
    return byWidth.isEmpty() ? 0 : (weights.getSum() + weights.getMax()) / records;
  }

  /** Returns where the quoted part of a field ends, or its start if it has none. */
  private static int afterQuotes(String body, int start) {
    int at = start;
    while (body.startsWith(" ", at)) {
      at++;
    }
    int end = start;
    while (body.startsWith("\"", at)) {
      int close = body.indexOf('"', at + 1);
      at = close < 0 ? body.length() : close + 1;
      end = at;
    }
    return end;
  }

  /** Punctuation is followed by a space, and a decimal comma stands alone among digits. */
  private static boolean isClean(String field) {
    for (int i = 0; i < field.length(); i++) {
      char c = field.charAt(i);
      if (c == '"' || c == '\t' || (CANDIDATES.indexOf(c) >= 0 && !field.startsWith(" ", i + 1))) {
        return !Double.isNaN(Numbers.parse(field.strip(), true));
      }
    }
    return true;
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
