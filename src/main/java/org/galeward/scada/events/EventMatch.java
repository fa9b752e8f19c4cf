package org.galeward.scada.events;

import java.util.List;
import java.util.Locale;
import java.util.Set;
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

  public EventMatch {
    codes = folded(codes);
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
            || has(codes, event.code())
            || has(categories, event.category())
            || has(statuses, event.status())
            || messages.stream().anyMatch(pattern -> pattern.isIn(event.message())))
        && (except == null || !except.matches(event));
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
