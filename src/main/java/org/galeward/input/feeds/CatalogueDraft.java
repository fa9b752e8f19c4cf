package org.galeward.input.feeds;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.galeward.input.feeds.DraftText.flow;
import static org.galeward.input.feeds.DraftText.list;
import static org.galeward.input.feeds.DraftText.start;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.SignalDraft.Part;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventKinds;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.events.EventMatch;
import org.galeward.scada.events.EventMethod;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.MessagePattern;
import org.galeward.scada.events.StandingAlarms;

/** Drafts a catalogue from logs and signals of an unknown layout, for an engineer to finish. */
public final class CatalogueDraft {
  private static final int MAX_MODES = 30;
  private static final int MAX_VALUES = 50;
  private static final Pattern STOP =
      words(
          "stop|fault|error|alarm|trip|fail|outage|critical|emergency|planned|external|störung|fehler|故障|停机|^true$");
  private static final Pattern ALL_CLEAR =
      words("^(no|not|non|without)[ _-]|^no(fault|error|alarm)|\\bok\\b");
  private static final Pattern WARNING = words("warn|警告|告警|预警");
  private static final Pattern RUNNING = words("^running$");
  private static final Pattern HARMLESS =
      words("^(ok|normal|running|run)$|^info|warn|full performance|" + ALL_CLEAR.pattern());
  private static final Pattern PLANNED =
      words("^(planned|scheduled|maintenance|service|test|manual)|technical standby");
  private static final Pattern EXTERNAL =
      words(
          "^(external|grid$|weather|curtail)|environmental|electrical spec|requested shutdown|force majeure");

  private static final Pattern RUNS_AGAIN =
      words(
          "^((wind )?turbine |system |wtg |wec )?(is )?(in operation|in production|running|ok|normal operation|generating)$|^anlage in betrieb$|^(正常|并网)(运行|发电)$");
  private static final Pattern SERVICED =
      words(
          "^(scheduled |planned )?(maintenance|service|wartung)$|^manual stop|^pause (pressed|over rcs)|^remote (reboot|pause)$|^turbine stopped : (control|remote|scada)|^(维护|检修|手动停机)");
  private static final Pattern WEATHER =
      words(
          "lack of wind|^(low|no|high) wind|wind ?speed too (low|high)|^storm|^(grid|mains) (failure|loss|outage)|^(小风|大风|电网故障)");

  /** What the stops of one drafted mode have in common: a key of a match, and its value. */
  private record Cause(String key, String value) {}

  private record Cost(Cause cause, String name, int stops, double hours) {}

  private final DraftText yaml = new DraftText();
  private final List<Event> events;
  private final List<Event> alarms;

  private CatalogueDraft(List<Event> events) {
    this.events = events;
    alarms = events.stream().filter(event -> !event.logbook()).toList();
  }

  /** Returns the catalogue as commented YAML. Rows that cannot be read are counted in a warning. */
  public static String of(List<Source> sources, TimeOptions times, Consumer<Problem> warnings) {
    return FeedReading.alone(warnings, account -> of(sources, times, warnings, account));
  }

  /** The same, with an account of what was read. Of signals, only the names and first rows are. */
  public static String of(
      List<Source> sources, TimeOptions times, Consumer<Problem> warnings, FeedAccount account) {
    FeedReading reading = new FeedReading(times, true, warnings, account);
    EventFiles files = new EventFiles(reading);
    SignalDraft signals = new SignalDraft();
    Set<String> unused = new TreeSet<>();
    Map<List<String>, EventLayout> layouts = new LinkedHashMap<>();
    reading.each(
        sources,
        headings -> false,
        CatalogueDraft::isTurbineData,
        "log or table of signals",
        feed -> {
          LayoutGuess guess = new LayoutGuess(feed);
          List<String> numeric = guess.numeric();
          List<String> firstTimes = guess.firstTimes();
          EventLayout layout = guess.layout();
          if (SignalDraft.fits(feed, numeric, firstTimes, layout)) {
            signals.add(feed, numeric, layout);
            account.read(feed.table().place(), "the first rows of signals", firstTimes.size());
          } else {
            unused.addAll(
                files.add(feed, layouts.computeIfAbsent(feed.table().headings(), key -> layout)));
          }
        });
    reading.finish();
    CatalogueDraft draft = new CatalogueDraft(files.sorted().stream().distinct().toList());
    draft.write(layouts.values(), unused, signals);
    return draft.yaml.toString();
  }

  /** An archive may also hold lists of turbines or codes, and totals for each day. */
  private static boolean isTurbineData(FeedTable feed) {
    LayoutGuess guess = new LayoutGuess(feed);
    if (!guess.hasTime()) {
      return false;
    }
    List<String> numeric = guess.numeric();
    List<String> firstTimes = guess.firstTimes();
    EventLayout layout = guess.layout();
    return SignalDraft.fits(feed, numeric, firstTimes, layout)
        || Stream.of(layout.code(), layout.category(), layout.message()).anyMatch(Objects::nonNull);
  }

  private void write(Collection<EventLayout> layouts, Set<String> unused, SignalDraft signals) {
    String origin =
        Stream.of(
                layouts.isEmpty() ? "" : Text.count(events.size(), "event"),
                signals.isEmpty() ? "" : "the names of the signals")
            .filter(part -> !part.isEmpty())
            .collect(joining(" and "));
    yaml.line("# A draft from " + origin + ". All of it is guessed, so check each part.");
    yaml.line("# docs/reference/catalogue-file.md describes the format.\nname: draft");
    List<Event> faults = List.of();
    if (!layouts.isEmpty()) {
      logs(layouts);
      yaml.comment("Columns that are not used", List.copyOf(unused));
      faults = kinds();
    }
    modes(faults, signals.isEmpty() ? Map.of() : signals.write(yaml));
  }

  private static Pattern words(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
  }

  private void logs(Collection<EventLayout> layouts) {
    yaml.line("\n# The heading of each column. In a logbook, each row is one failure.\nlogs:");
    for (EventLayout layout : layouts) {
      yaml.line("  - start: " + YamlLiterals.yaml(layout.start()));
      yaml.field("turbine", layout.turbine());
      yaml.field("end", layout.end());
      yaml.field("duration", layout.duration());
      yaml.field("code", layout.code());
      yaml.field("category", layout.category());
      yaml.field("status", layout.status());
      yaml.field("message", layout.message());
      if (layout.state() != null) {
        yaml.line("    # Each alarm has an on row and an off row, which together are one event.");
        yaml.field("state", layout.state());
      }
      if (layout.logbook()) {
        yaml.line("    logbook: true");
      }
    }
  }

  /** Writes what the events mean, and returns those that are then faults. */
  private List<Event> kinds() {
    EventMatch planned = withMessages(named(PLANNED), SERVICED);
    EventMatch external = withMessages(named(EXTERNAL), WEATHER);
    EventMatch warning = named(WARNING);
    // A log of states has no ends, and each lasts until the turbine is said to run.
    boolean endless = alarms.stream().allMatch(event -> event.end() == null);
    EventMatch running = endless ? withMessages(named(RUNNING), RUNS_AGAIN) : named(RUNNING);
    EventMatch stop = guessStop(planned, external);
    yaml.line(
        """

        # Which events stop the turbine, and which only warn.
        stop: %s
        warning: %s
        # Which stops are no failure. Add codes, categories, statuses or messages.
        planned: %s
        external: %s
        # If alarms are reset late, name the event that says that the turbine runs again,
        # as in {codes: [1]}. Without it, the logged ends give the downtime.
        running: %s"""
            .formatted(flow(stop), flow(warning), flow(planned), flow(external), flow(running)));
    if (stop.ended()) {
      yaml.line(
          "# Few events have an end, so those are taken for stops, and the rest for chatter.");
    }
    yaml.comment(
        "Statuses that are neither stop nor warning, and so are left out",
        alarms.stream()
            .filter(e -> !stop.matches(e) && !warning.matches(e) && !running.matches(e))
            .map(Event::status)
            .filter(status -> !status.isEmpty())
            .distinct()
            .sorted()
            .toList());
    EventKinds kinds =
        new EventKinds(stop, warning, planned, external, running, EventMatch.NONE, EventMatch.NONE);
    standing(new EventRules(List.of(), List.of(), List.of(), kinds, EventMethod.STANDARD));
    return events.stream()
        .filter(
            e ->
                e.logbook()
                    || (stop.matches(e)
                        && !planned.matches(e)
                        && !external.matches(e)
                        && !running.matches(e)))
        .toList();
  }

  /** They stay stops, as one may be a real outage, which must not pass for none. */
  private void standing(EventRules rules) {
    List<Event> standing = StandingAlarms.among(rules, events);
    String choice =
        standing.stream()
            .map(event -> cause(event, true))
            .distinct()
            .limit(MAX_VALUES)
            .collect(
                groupingBy(
                    Cause::key,
                    TreeMap::new,
                    Collectors.mapping(Cause::value, Collectors.toList())))
            .entrySet()
            .stream()
            .map(key -> list(key.getKey(), key.getValue()))
            .collect(joining(", "));
    if (!standing.isEmpty()) {
      yaml.comment(
          "These look like standing alarms, which stay on while the turbine runs",
          standing.stream()
              .map(e -> e.message().isEmpty() ? e.code() : e.message())
              .distinct()
              .toList());
      yaml.line("# If it did run, add this to stop:  except: {" + choice + "}");
    }
  }

  private EventMatch withMessages(EventMatch match, Pattern words) {
    List<MessagePattern> messages =
        values(Event::message, words).stream()
            .map(YamlLiterals::pattern)
            .distinct()
            .map(MessagePattern::new)
            .toList();
    return new EventMatch(
        Set.of(), match.categories(), match.statuses(), messages, false, false, null);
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

  private void modes(List<Event> faults, Map<Part, List<String>> temperatures) {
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
}
