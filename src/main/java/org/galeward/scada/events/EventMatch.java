package org.galeward.scada.events;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A choice of events: those that meet any one of the tests, less the exceptions. Letter case and
 * outer spaces do not count.
 *
 * @param ended whether to take every event that has an end
 * @param all whether to take every event
 */
public record EventMatch(
    Set<String> codes,
    Set<String> categories,
    Set<String> statuses,
    List<MessagePattern> messages,
    boolean ended,
    boolean all,
    @Nullable EventMatch except) {
  public static final EventMatch NONE = ofStatuses();

  private static final Pattern FLOAT = Pattern.compile("-?\\d++\\.0");

  public EventMatch {
    codes = folded(codes.stream().map(EventMatch::wholeCode).collect(toSet()));
    categories = folded(categories);
    statuses = folded(statuses);
    messages = List.copyOf(messages);
  }

  public static EventMatch ofStatuses(String... statuses) {
    return new EventMatch(Set.of(), Set.of(), Set.of(statuses), List.of(), false, false, null);
  }

  public boolean matches(Event event) {
    return (all
            || (ended && event.end() != null)
            || (!codes.isEmpty() && has(codes, wholeCode(event.code())))
            || has(categories, event.category())
            || has(statuses, event.status())
            || messages.stream().anyMatch(pattern -> pattern.isIn(event.message())))
        && (except == null || !except.matches(event));
  }

  /** Returns whether the exceptions single an event out by its code, category or message. */
  boolean exceptsByName(Event event) {
    return except != null
        && except.matches(event)
        && ((!event.code().isBlank() && has(except.codes, wholeCode(event.code())))
            || (!event.category().isBlank() && has(except.categories, event.category()))
            || except.messages.stream().anyMatch(pattern -> pattern.isIn(event.message())));
  }

  /** Returns 4410 for 4410.0, as programs write a column of codes once it has a blank. */
  public static String wholeCode(String code) {
    return code.endsWith(".0") && FLOAT.matcher(code).matches()
        ? code.substring(0, code.length() - 2)
        : code;
  }

  private static boolean has(Set<String> values, String value) {
    return !values.isEmpty() && values.contains(fold(value));
  }

  private static Set<String> folded(Set<String> values) {
    return Set.copyOf(values.stream().map(EventMatch::fold).toList());
  }

  private static String fold(String value) {
    return value.strip().toLowerCase(Locale.ROOT);
  }
}
