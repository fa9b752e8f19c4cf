package org.galeward.input.feeds;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.events.EventMatch;
import org.jspecify.annotations.Nullable;

/** Drafts a catalogue from logs of an unknown layout, for an engineer to finish. */
public final class CatalogueDraft {
  private static final int MAX_MODES = 30;
  private static final int MAX_VALUES = 50;
  private static final Pattern STOP =
      words("stop|fault|error|alarm|trip|fail|outage|critical|emergency|planned|external");
  private static final Pattern ALL_CLEAR =
      words("^(no|not|non|without)[ _-]|^no(fault|error|alarm)|\\bok\\b");
  private static final Pattern WARNING = words("warn");
  private static final Pattern RUNNING = words("^running$");
  private static final Pattern HARMLESS =
      words("^(ok|normal|running|run)$|^info|warn|full performance|" + ALL_CLEAR.pattern());
  private static final Pattern PLANNED =
      words("^(planned|scheduled|maintenance|service|test|manual)|technical standby");
  private static final Pattern EXTERNAL =
      words(
          "^(external|grid$|weather|curtail)|environmental|electrical spec|requested shutdown|force majeure");

  /** What the stops of one drafted mode have in common: a key of a match, and its value. */
  private record Cause(String key, String value) {}

  private record Cost(Cause cause, String name, int stops, double hours) {}

  private final StringBuilder yaml = new StringBuilder();
  private final List<Event> events;
  private final List<Event> alarms;

  private CatalogueDraft(List<Event> events) {
    this.events = events;
    alarms = events.stream().filter(event -> !event.logbook()).toList();
  }

  /** Returns the catalogue as commented YAML. Rows that cannot be read are counted in a warning. */
  public static String of(List<Source> sources, TimeOptions times, Consumer<Problem> warnings) {
    FeedReading reading = new FeedReading(times, true, warnings);
    EventFiles files = new EventFiles(reading);
    Set<String> unused = new TreeSet<>();
    Map<List<String>, EventLayout> layouts = new LinkedHashMap<>();
    reading.each(
        sources,
        headings -> false,
        table ->
            unused.addAll(
                files.add(
                    table,
                    layouts.computeIfAbsent(table.headings(), key -> LayoutGuess.of(table)))));
    reading.finish();
    CatalogueDraft draft = new CatalogueDraft(files.sorted().stream().distinct().toList());
    draft.logs(layouts.values());
    draft.comment("Columns that are not used", List.copyOf(unused));
    draft.modes(draft.kinds());
    return draft.yaml.toString();
  }

  private static Pattern words(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
  }

  private void logs(Collection<EventLayout> layouts) {
    yaml.append(
        """
        # A draft from %s. All of it is guessed, so check each part.
        # docs/reference/catalogue-file.md describes the format.
        name: draft

        # The heading of each column. In a logbook, each row is one failure.
        logs:
        """
            .formatted(Text.count(events.size(), "event")));
    for (EventLayout layout : layouts) {
      yaml.append("  - start: ").append(YamlLiterals.yaml(layout.start())).append('\n');
      field("turbine", layout.turbine());
      field("end", layout.end());
      field("duration", layout.duration());
      field("code", layout.code());
      field("category", layout.category());
      field("status", layout.status());
      field("message", layout.message());
      yaml.append(layout.logbook() ? "    logbook: true\n" : "");
    }
  }

  private void comment(String title, List<String> values) {
    if (!values.isEmpty()) {
      yaml.append(
          values.stream()
              .limit(MAX_VALUES)
              .map(value -> YamlLiterals.yaml(start(value, 100)))
              .collect(
                  Collectors.joining(
                      ", ",
                      "# " + title + ": ",
                      values.size() > MAX_VALUES ? " and more\n" : "\n")));
    }
  }

  private void field(String key, @Nullable String value) {
    if (value != null && !value.isBlank()) {
      yaml.append("    ").append(key).append(": ").append(YamlLiterals.yaml(value)).append('\n');
    }
  }

  /** Writes what the events mean, and returns those that are then faults. */
  private List<Event> kinds() {
    EventMatch planned = named(PLANNED);
    EventMatch external = named(EXTERNAL);
    EventMatch warning = named(WARNING);
    EventMatch running = named(RUNNING);
    EventMatch stop = guessStop(planned, external);
    yaml.append(
        """

        # Which events stop the turbine, and which only warn.
        stop: %s
        warning: %s
        # Which stops are no failure. Add codes, categories, statuses or messages.
        planned: %s
        external: %s
        # If alarms are reset late, name the event that says that the turbine runs again,
        # as in {codes: [1]}. Without it, the logged ends give the downtime.
        running: %s
        """
            .formatted(flow(stop), flow(warning), flow(planned), flow(external), flow(running)));
    comment(
        "Statuses that are neither stop nor warning, and so are left out",
        alarms.stream()
            .filter(e -> !stop.matches(e) && !warning.matches(e) && !running.matches(e))
            .map(Event::status)
            .filter(status -> !status.isEmpty())
            .distinct()
            .sorted()
            .toList());
    return events.stream()
        .filter(
            e -> e.logbook() || (stop.matches(e) && !planned.matches(e) && !external.matches(e)))
        .toList();
  }

  private EventMatch guessStop(EventMatch planned, EventMatch external) {
    Set<String> statuses = new TreeSet<>(values(Event::status, STOP));
    statuses.removeIf(ALL_CLEAR.asPredicate());
    boolean worded = !statuses.isEmpty();
    // Only a stop can be planned or external.
    statuses.addAll(planned.statuses());
    statuses.addAll(external.statuses());
    if (worded) {
      return new EventMatch(Set.of(), Set.of(), statuses, List.of(), false, false, null);
    }
    // Where few events end, the rest are a controller's chatter.
    long ended = alarms.stream().filter(event -> event.end() != null).count();
    boolean few = ended > 0 && ended * 2 < alarms.size();
    return new EventMatch(Set.of(), Set.of(), statuses, List.of(), few, !few, named(HARMLESS));
  }

  private EventMatch named(Pattern words) {
    Set<String> categories = values(Event::category, words);
    Set<String> statuses = values(Event::status, words);
    return new EventMatch(Set.of(), categories, statuses, List.of(), false, false, null);
  }

  private Set<String> values(Function<Event, String> part, Pattern words) {
    return alarms.stream()
        .map(part)
        .distinct()
        .filter(words.asPredicate())
        .sorted()
        .limit(MAX_VALUES)
        .collect(Collectors.toSet());
  }

  private static String flow(EventMatch match) {
    String except = match.except() == null ? "{}" : flow(match.except());
    return Stream.of(
            match.all() ? "all: true" : "",
            match.ended() ? "ended: true" : "",
            list("statuses", match.statuses()),
            list("categories", match.categories()),
            except.equals("{}") ? "" : "except: " + except)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  private static String list(String key, Set<String> values) {
    return values.isEmpty()
        ? ""
        : values.stream()
            .sorted()
            .map(YamlLiterals::yaml)
            .collect(Collectors.joining(", ", key + ": [", "]"));
  }

  private void modes(List<Event> faults) {
    List<Cost> costs = costs(faults);
    yaml.append(
        """

        # The %s most costly of %s. The hours are as logged, so alarms that overlap count twice.
        # Merge those with one root, and give each an assembly, and a severity where it is known.
        modes:
        """
            .formatted(Math.min(costs.size(), MAX_MODES), Text.count(costs.size(), "cause")));
    Set<String> ids = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Cost cost : costs.subList(0, Math.min(costs.size(), MAX_MODES))) {
      String stem = id(cost.name());
      String id = stem;
      for (int n = 2; !ids.add(id); n++) {
        id = stem + "_" + n;
      }
      String stops = Text.count(cost.stops(), "stop");
      yaml.append("  # " + stops + ", " + Text.rounded(cost.hours(), 1) + " h\n");
      yaml.append("  - id: " + YamlLiterals.yaml(id) + "\n");
      field("name", cost.name());
      yaml.append("    stops: {" + list(cost.cause().key(), Set.of(cost.cause().value())) + "}\n");
    }
    if (costs.isEmpty()) {
      yaml.append("  # No fault could be told from another, so one mode takes them all.\n")
          .append("  - id: ANY_FAULT\n    stops: {all: true}\n");
    }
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

  private static Cause cause(Event event, boolean worded) {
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
    String message = stops.get(0).message();
    String name =
        switch (cause.key()) {
          case "categories" -> cause.value();
          case "codes" -> worded && !message.isEmpty() ? message : "Code " + cause.value();
          default -> message;
        };
    long seconds =
        stops.stream()
            .mapToLong(e -> e.end() == null ? 0 : Duration.between(e.start(), e.end()).toSeconds())
            .sum();
    return new Cost(cause, start(Text.printable(name), 100), stops.size(), seconds / 3600.0);
  }

  private static String id(String name) {
    String id =
        start(name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]++", "_"), 32)
            .replaceAll("^_|_$", "");
    // A bare number would also claim the events that have it as their code.
    return id.chars().allMatch(Character::isDigit) ? "MODE" + id : id;
  }

  private static String start(String text, int length) {
    return text.substring(
        0, text.offsetByCodePoints(0, Math.min(length, text.codePointCount(0, text.length()))));
  }
}
