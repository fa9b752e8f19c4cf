package org.galeward.fmea;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to do about a problem: words, with settings that each front door words in its own way.
 *
 * <pre>{@code
 * Fix.set(Setting.SCALE, "1-5")
 * Fix.say("Correct it").andIfOffered(Fix.say(", or ").and(Fix.set(Setting.SKIP_INVALID))).and(".")
 * }</pre>
 */
public final class Fix {
  public static final Fix NONE = new Fix(List.of());

  private sealed interface Part {}

  private record Words(String text) implements Part {}

  private record Mention(Setting setting, String value, boolean isInstruction) implements Part {}

  private record IfOffered(Fix fix) implements Part {}

  private final List<Part> parts;

  private Fix(List<Part> parts) {
    this.parts = parts;
  }

  public static Fix say(String text) {
    return text.isEmpty() ? NONE : new Fix(List.of(new Words(text)));
  }

  /** Tells the user to give a setting this value. Alone, it is a whole sentence. */
  public static Fix set(Setting setting, String value) {
    return new Fix(List.of(new Mention(setting, value, true)));
  }

  public static Fix set(Setting setting) {
    return set(setting, "");
  }

  /** Names a setting with a value, within a sentence. */
  public static Fix name(Setting setting, String value) {
    return new Fix(List.of(new Mention(setting, value, false)));
  }

  public static Fix name(Setting setting) {
    return name(setting, "");
  }

  public Fix and(String text) {
    return and(say(text));
  }

  public Fix and(Fix more) {
    return new Fix(Stream.concat(parts.stream(), more.parts.stream()).toList());
  }

  /** Adds what a door leaves out if it lacks one of the settings in it. */
  public Fix andIfOffered(Fix more) {
    return and(new Fix(List.of(new IfOffered(more))));
  }

  /** Returns the fix as a door says it, or nothing if that lacks a setting which it needs. */
  public String worded(SettingWords door) {
    StringBuilder text = new StringBuilder();
    append(text, door);
    boolean unfinished = !text.isEmpty() && parts.get(parts.size() - 1) instanceof Mention;
    return unfinished ? text + "." : text.toString();
  }

  private void append(StringBuilder text, SettingWords door) {
    if (parts.stream()
        .anyMatch(part -> part instanceof Mention mention && !door.offers(mention.setting()))) {
      return;
    }
    for (Part part : parts) {
      if (part instanceof Words words) {
        text.append(words.text());
      } else if (part instanceof IfOffered optional) {
        optional.fix().append(text, door);
      } else if (part instanceof Mention mention) {
        boolean opensSentence = text.isEmpty() || text.toString().endsWith(". ");
        String said =
            mention.isInstruction()
                ? door.instruction(mention.setting(), mention.value())
                : door.name(mention.setting(), mention.value());
        text.append(
            opensSentence ? Character.toUpperCase(said.charAt(0)) + said.substring(1) : said);
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fix fix && parts.equals(fix.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return worded(SettingWords.PLAIN);
  }
}
