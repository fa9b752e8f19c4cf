package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** The lines under one heading of a .fis file, such as {@code [Input1]}. */
final class FisSection {
  /** A line, or the value on it. */
  record Line(String place, int number, String text) {
    InputException fault(String cause, String fix) {
      return new InputException(place, cause, fix);
    }

    /** Returns the text without the quotes of a MATLAB string. */
    String unquoted() {
      boolean isQuoted = text.length() > 1 && text.startsWith("'") && text.endsWith("'");
      return isQuoted ? text.substring(1, text.length() - 1).replace("''", "'").strip() : text;
    }

    /**
     * Returns the numbers in a part of this line. MATLAB's Inf stands for the largest that we take.
     */
    double[] numbers(String part) {
      return SEPARATOR
          .splitAsStream(part)
          .filter(word -> !word.isEmpty())
          .mapToDouble(this::parse)
          .toArray();
    }

    private double parse(String word) {
      if (INFINITY.matcher(word).matches()) {
        return word.startsWith("-") ? -ShapeReader.MAX_NUMBER : ShapeReader.MAX_NUMBER;
      }
      if (!NUMBER.matcher(word).matches()
          || Math.abs(Double.parseDouble(word)) > ShapeReader.MAX_NUMBER) {
        throw fault(Text.quote(word) + " is not a number between -1e100 and 1e100.", "Correct it.");
      }
      return Double.parseDouble(word);
    }
  }

  private static final Pattern HEADING =
      Pattern.compile("\\[(system|rules|(in|out)put[1-9]\\d{0,5})]", Pattern.CASE_INSENSITIVE);
  private static final Pattern SEPARATOR = Pattern.compile("[\\s,\\[\\]]+");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("[+-]?inf", Pattern.CASE_INSENSITIVE);

  private final Line heading;
  private final List<Line> rows = new ArrayList<>();

  /** The values that have not been asked for, by their keys. */
  private final Map<String, Line> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private FisSection(Line heading) {
    this.heading = heading;
  }

  static boolean startsOne(String text) {
    return lines(text)
        .filter(line -> !isComment(line))
        .limit(1)
        .anyMatch(line -> HEADING.matcher(line).matches());
  }

  /**
   * Returns the sections of a text that {@link #startsOne}, by their headings in any letter case.
   */
  static Map<String, FisSection> split(String source, String text) {
    Map<String, FisSection> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    FisSection section = null;
    int number = 0;
    for (String content : lines(text).toList()) {
      number++;
      if (isComment(content)) {
        continue;
      }
      Line line = new Line(source + ", line " + number, number, content);
      if (section != null && !content.startsWith("[")) {
        section.add(line);
      } else {
        section = new FisSection(line);
        if (sections.put(content, section) != null) {
          throw line.fault(
              "The section " + Text.quote(content) + " appears twice.", "Remove one of the two.");
        }
      }
    }
    return sections;
  }

  private static Stream<String> lines(String text) {
    return text.lines().map(line -> line.replace('\uFEFF', ' ').replace('\u00A0', ' ').strip());
  }

  private static boolean isComment(String line) {
    return line.isEmpty() || line.startsWith("%") || line.startsWith("#");
  }

  private void add(Line line) {
    int equals = line.text().indexOf('=');
    if (heading.text().equalsIgnoreCase("[Rules]")) {
      rows.add(line);
    } else if (equals < 0) {
      throw line.fault(
          "Did not expect " + Text.quote(line.text()) + ".",
          "Write a key and its value, as in NumMFs=3.");
    } else {
      String key = line.text().substring(0, equals).strip();
      if (values.put(
              key, new Line(line.place(), line.number(), line.text().substring(equals + 1).strip()))
          != null) {
        throw line.fault(Text.quote(key) + " is set twice.", "Remove one of the two.");
      }
    }
  }

  Line heading() {
    return heading;
  }

  /** Returns the lines of [Rules], which have no keys. */
  List<Line> rows() {
    return rows;
  }

  /** Returns a key's value, once. */
  Optional<Line> take(String key) {
    return Optional.ofNullable(values.remove(key));
  }

  Line require(String key) {
    return take(key)
        .orElseThrow(
            () ->
                heading.fault(
                    heading.text() + " has no " + key + ".",
                    "Add it, or save the file from MATLAB again."));
  }

  int count(String key, int least, int most) {
    Line line = require(key);
    if (!line.text().matches("\\d{1,9}")
        || Integer.parseInt(line.text()) < least
        || Integer.parseInt(line.text()) > most) {
      throw line.fault(
          key
              + " is "
              + Text.quote(line.text())
              + ", but must be from "
              + least
              + " to "
              + most
              + ".",
          "Correct it.");
    }
    return Integer.parseInt(line.text());
  }

  /** Returns the choice that a key names, or the usual one if it names none. */
  <T> T choice(String key, Map<String, T> choices, T usual) {
    Line line = take(key).orElse(null);
    if (line == null || line.unquoted().isEmpty()) {
      return usual;
    }
    T choice = choices.get(line.unquoted().toLowerCase(Locale.ROOT));
    if (choice == null) {
      throw line.fault(
          Text.quote(line.unquoted()) + " is not supported for " + key + ".",
          "Use one of " + String.join(", ", new TreeSet<>(choices.keySet())) + ".");
    }
    return choice;
  }

  /** Returns a warning for each key that was never asked for. */
  List<Problem> leftOver() {
    return values.entrySet().stream()
        .map(
            value ->
                new Problem(
                    value.getValue().place(),
                    Text.quote(value.getKey()) + " has no effect here.",
                    "Check the counts above it, or remove it."))
        .toList();
  }
}
