package org.galeward.scada.events;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** An RE2 pattern, looked for anywhere in a message, in any letter case and in linear time. */
public final class MessagePattern {
  static final int MAX_LENGTH = 1_000;
  static final int MAX_EXPANDED = 200_000;

  private static final Pattern REPEAT = Pattern.compile("\\{(?:\\d*,)?(\\d+),?\\}");

  // RE2/J never finishes folding the case of U+1C80 to U+1C88, alone or inside a range.
  private static final Pattern UNFOLDABLE =
      Pattern.compile(
          "[\\x{1C80}-\\x{1C88}]|\\\\x\\{|\\[.*[\\x00-\\x{1C7F}]-\\\\?[\\x{1C80}-\\x{10FFFF}]",
          Pattern.DOTALL);

  private final Pattern pattern;

  /** Compiles the pattern, or throws an {@link InputException} that says what is wrong with it. */
  public MessagePattern(String text) {
    if (text.length() > MAX_LENGTH || expandedLength(text) > MAX_EXPANDED) {
      throw refusal(text, "is too large", "Split it, or write * in place of {n,m}.");
    }
    if (UNFOLDABLE.matcher(text).find()) {
      throw refusal(
          text,
          "has a \\x{...} escape, or takes in a character from U+1C80 to U+1C88",
          "Write the characters themselves, and keep each range within one alphabet.");
    }
    try {
      pattern = Pattern.compile(text, Pattern.CASE_INSENSITIVE);
    } catch (PatternSyntaxException e) {
      throw refusal(
          text,
          "is not valid: " + e.getDescription(),
          "Put \\ before a sign that is meant as text. RE2 has no look-around or back-reference.");
    }
  }

  boolean isIn(String message) {
    return pattern.matcher(message).find();
  }

  // Counted repeats are compiled by copying. This bound takes them all as nested.
  private static double expandedLength(String text) {
    double length = text.length();
    var repeats = REPEAT.matcher(text);
    while (repeats.find()) {
      length *= Math.max(1, Double.parseDouble(repeats.group(1)));
    }
    return length;
  }

  private static InputException refusal(String text, String fault, String fix) {
    return new InputException("", "the pattern " + Text.quote(text) + " " + fault + ".", fix);
  }

  @Override
  public String toString() {
    return pattern.pattern();
  }
}
