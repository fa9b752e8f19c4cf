package org.galeward.input.feeds;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.scada.events.EventMatch;
import org.galeward.scada.events.MessagePattern;
import org.jspecify.annotations.Nullable;

/** The YAML of a drafted catalogue, in which users' text stays text. */
final class DraftText {
  private static final int MAX_VALUES = 100;

  private final StringBuilder yaml = new StringBuilder();

  void line(String text) {
    yaml.append(text).append('\n');
  }

  /** Writes a key of an item in a list, unless it has no value. */
  void field(String key, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      line("    " + key + ": " + YamlLiterals.yaml(value));
    }
  }

  /** Writes a comment that lists some values, if there are any. */
  void comment(String title, List<String> values) {
    if (!values.isEmpty()) {
      line(
          values.stream()
              .limit(MAX_VALUES)
              .map(value -> YamlLiterals.yaml(start(value, 100)))
              .collect(
                  joining(
                      ", ", "# " + title + ": ", values.size() > MAX_VALUES ? " and more" : "")));
    }
  }

  static String flow(EventMatch match) {
    String except = match.except() == null ? "{}" : flow(match.except());
    return Stream.of(
            match.all() ? "all: true" : "",
            match.ended() ? "ended: true" : "",
            list("codes", match.codes()),
            list("statuses", match.statuses()),
            list("categories", match.categories()),
            list("messages", match.messages().stream().map(MessagePattern::toString).toList()),
            except.equals("{}") ? "" : "except: " + except)
        .filter(part -> !part.isEmpty())
        .collect(joining(", ", "{", "}"));
  }

  static String list(String key, Collection<String> values) {
    return values.isEmpty()
        ? ""
        : values.stream().sorted().map(YamlLiterals::yaml).collect(joining(", ", key + ": [", "]"));
  }

  static String start(String text, int length) {
    return text.substring(
        0, text.offsetByCodePoints(0, Math.min(length, text.codePointCount(0, text.length()))));
  }

  @Override
  public String toString() {
    return yaml.toString();
  }
}
