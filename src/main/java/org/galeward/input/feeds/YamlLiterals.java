package org.galeward.input.feeds;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Users' text as YAML scalars and RE2 patterns that mean just that text. */
final class YamlLiterals {
  private static final int MAX_PATTERN = 600;
  private static final Pattern TOKEN = Pattern.compile("(?s)( *+-?\\d[\\d.,]*+)|( ++)|.");

  private YamlLiterals() {}

  static String yaml(String text) {
    if (text.chars().allMatch(YamlLiterals::isPlain)) {
      return "'" + text.replace("'", "''") + "'";
    }
    return text.codePoints()
        .mapToObj(
            c ->
                isPlain(c) && c != '"' && c != '\\'
                    ? Character.toString(c)
                    : String.format("\\U%08X", c))
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static boolean isPlain(int c) {
    return (c >= ' ' && c <= '~')
        || c == '°'
        || c == '…'
        || (c <= 0xFFFF && Character.isLetterOrDigit(c));
  }

  /** Returns a pattern for the message with any other numbers in it, since those are readings. */
  static String pattern(String message) {
    StringBuilder pattern = new StringBuilder("^");
    Matcher token = TOKEN.matcher(message);
    while (token.find()) {
      if (pattern.length() > MAX_PATTERN) {
        return pattern.toString();
      }
      pattern.append(
          token.group(1) != null
              ? " *-?\\d[\\d.,]*"
              : token.group(2) != null ? " +" : escaped(token.group()));
    }
    return pattern.append('$').toString();
  }

  private static String escaped(String character) {
    char c = character.charAt(0);
    // A catalogue refuses these letters, and a hyphen that could start a range which holds them.
    if (c >= 0x1C80 && c <= 0x1C88) {
      return ".";
    }
    return c == '-' ? "[-]" : "\\.+*?()|[]{}^$".indexOf(c) >= 0 ? "\\" + c : character;
  }
}
