package org.galeward.input.feeds;

import static java.util.Objects.requireNonNull;
import static org.galeward.input.feeds.DraftText.list;
import static org.galeward.input.feeds.DraftText.start;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.SignalDraft.Part;
import org.galeward.scada.events.Event;

/**
 * The modes of a drafted catalogue: the costliest causes of stops, and the parts that may overheat.
 */
final class ModeDraft {
  private static final int MAX_MODES = 30;
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:[.,]\\d++)?");

  /** What the stops of one drafted mode have in common: a key of a match, and its value. */
  record Cause(String key, String value) {}

  private record Cost(Cause cause, String name, int stops, double hours) {}

  private final DraftText yaml;
  private final List<Event> events;

  ModeDraft(DraftText yaml, List<Event> events) {
    this.yaml = yaml;
    this.events = events;
  }

  void write(List<Event> faults, Map<Part, List<String>> temperatures) {
    List<Cost> costs = costs(faults);
    yaml.line("");
    if (!costs.isEmpty()) {
      yaml.line(
          "# The "
              + Math.min(costs.size(), MAX_MODES)
              + " most costly of "
              + Text.count(costs.size(), "cause")
              + ". The hours are as logged, so alarms that overlap count twice.");
      yaml.line(
          "# Merge those with one root, and give each an assembly, and a severity where it is known.");
    }
    yaml.line("modes:");
    Map<Part, List<String>> unplaced = new LinkedHashMap<>(temperatures);
    Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Cost cost : costs.subList(0, Math.min(costs.size(), MAX_MODES))) {
      String id = unique(id(cost.name()), ids);
      yaml.line(
          "  # " + Text.count(cost.stops(), "stop") + ", " + Text.rounded(cost.hours(), 1) + " h");
      yaml.line("  - id: " + YamlLiterals.yaml(id));
      yaml.field("name", cost.name());
      yaml.line("    stops: {" + list(cost.cause().key(), Set.of(cost.cause().value())) + "}");
      temperatures.keySet().stream()
          .filter(part -> part.id().equals(id))
          .forEach(part -> watch(part, requireNonNull(unplaced.remove(part))));
    }
    if (costs.isEmpty() && (!events.isEmpty() || temperatures.isEmpty())) {
      yaml.line(
          events.isEmpty()
              ? "  # No signal is named like the temperature of a part. Name any under a mode's signals, or add a log."
              : "  # No fault could be told from another, so one mode takes them all.");
      yaml.line("  - id: ANY_FAULT\n    stops: {all: true}");
    }
    unplaced.forEach(
        (part, names) -> {
          yaml.line("  - id: " + part.id());
          yaml.field("name", "Overheating");
          watch(part, names);
        });
  }

  private static String unique(String stem, Set<String> ids) {
    String id = stem;
    for (int n = 2; !ids.add(id); n++) {
      id = stem + "_" + n;
    }
    return id;
  }

  private void watch(Part part, List<String> names) {
    yaml.field("assembly", part.assembly());
    yaml.line(
        "    # Named like temperatures of this part, and watched for drift. Add the maker's limits.");
    yaml.line("    signals:");
    names.forEach(name -> yaml.line("      - " + YamlLiterals.yaml(name)));
  }

  private List<Cost> costs(List<Event> faults) {
    // Messages that many codes share, as in an anonymised log, tell nothing.
    boolean worded =
        events.stream().map(Event::message).distinct().count() * 2
            > events.stream().map(Event::code).distinct().count();
    Map<Cause, List<Event>> groups = new HashMap<>();
    faults.forEach(e -> groups.computeIfAbsent(cause(e, worded), key -> new ArrayList<>()).add(e));
    return groups.entrySet().stream()
        .filter(group -> !group.getKey().value().isEmpty())
        .map(group -> cost(group.getKey(), group.getValue(), worded))
        .sorted(
            Comparator.comparingDouble(Cost::hours)
                .thenComparingInt(Cost::stops)
                .reversed()
                .thenComparing(cost -> cost.cause().toString()))
        .toList();
  }

  static Cause cause(Event event, boolean worded) {
    if (!event.category().isEmpty() && (event.logbook() || !worded)) {
      return new Cause("categories", event.category());
    }
    if (!event.code().isEmpty()) {
      return new Cause("codes", event.code());
    }
    return event.message().isEmpty()
        ? new Cause("categories", event.category())
        : new Cause("messages", YamlLiterals.pattern(event.message()));
  }

  private static Cost cost(Cause cause, List<Event> stops, boolean worded) {
    String name =
        switch (cause.key()) {
          case "categories" -> cause.value();
          case "codes" ->
              worded && !stops.get(0).message().isEmpty()
                  ? withoutReadings(stops)
                  : "Code " + cause.value();
          default -> withoutReadings(stops);
        };
    long seconds =
        stops.stream()
            .mapToLong(e -> e.end() == null ? 0 : Duration.between(e.start(), e.end()).toSeconds())
            .sum();
    return new Cost(cause, start(Text.printable(name), 100), stops.size(), seconds / 3600.0);
  }

  /** Returns the first stop's message, with a mark for each number that differs in the others. */
  private static String withoutReadings(List<Event> stops) {
    String message = stops.get(0).message();
    List<String> first = numbers(message);
    BitSet readings = new BitSet();
    stops.stream()
        .map(Event::message)
        .distinct()
        .map(ModeDraft::numbers)
        .filter(other -> other.size() == first.size())
        .flatMapToInt(
            other ->
                IntStream.range(0, first.size()).filter(i -> !other.get(i).equals(first.get(i))))
        .forEach(readings::set);
    PrimitiveIterator.OfInt place = IntStream.range(0, first.size()).iterator();
    return NUMBER.matcher(message).replaceAll(number -> readings.get(place.nextInt()) ? "…" : "$0");
  }

  private static List<String> numbers(String message) {
    return NUMBER.matcher(message).results().map(MatchResult::group).toList();
  }

  private static String id(String name) {
    String id =
        start(name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]++", "_"), 32)
            .replaceAll("^_|_$", "");
    // A bare number would also claim the events that have it as their code.
    return id.chars().allMatch(Character::isDigit) ? "MODE" + id : id;
  }
}
