package org.galeward.input.table.markdown;

import java.util.regex.Pattern;

/**
 * Takes the markup out of a cell's text. Every pattern is bounded, so that long cells stay quick.
 */
final class Inlines {
  private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>");
  private static final Pattern TAG =
      Pattern.compile(
          "(?i)</?(?:b|i|u|em|strong|span|font|mark|code|center|div|p)(?: [^<>]{0,200}+)?>");
  private static final Pattern LINK =
      Pattern.compile("\\[([^\\[\\]]{1,500}+)]\\([^()\\s]{1,500}+\\)");

  /** Marks within a word, as in 2*3*4 or max_rotor_speed, are no emphasis. */
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}\\\\])(\\*{1,3}+|_{1,3}+|~~|`)(?=\\S)([^*~`]{1,500}?)(?<=\\S)\\1(?![\\p{L}\\p{N}])");

  private static final Pattern ESCAPE = Pattern.compile("\\\\([|*_`~<>#\\[\\]])");

  private Inlines() {}

  static String text(String written) {
    String text = written.strip();
    if (text.chars().noneMatch(c -> "<[*_~`\\&".indexOf(c) >= 0)) {
      return text;
    }
    text = TAG.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll("");
    text = LINK.matcher(text).replaceAll("$1");
    for (int depth = 0; depth < 2; depth++) {
      text = EMPHASIS.matcher(text).replaceAll("$2");
    }
    return ESCAPE
        .matcher(text)
        .replaceAll("$1")
        .replace("&nbsp;", " ")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }

  static boolean isStruck(String written) {
    return written.length() > 4 && written.startsWith("~~") && written.endsWith("~~");
  }
}
