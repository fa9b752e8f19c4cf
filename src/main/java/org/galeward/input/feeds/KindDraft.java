package org.galeward.input.feeds;

import static java.util.Objects.requireNonNullElse;
import static org.galeward.input.feeds.DraftText.flow;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventKinds;
import org.galeward.scada.events.EventMatch;
import org.galeward.scada.events.EventMethod;
import org.galeward.scada.events.EventRules;
import org.galeward.scada.events.MessagePattern;
import org.galeward.scada.events.StandingAlarms;

/** The part of a drafted catalogue that says which events stop a turbine, and why. */
final class KindDraft {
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

  private final DraftText yaml;
  private final List<Event> events;
  private final List<Event> alarms;

  KindDraft(DraftText yaml, List<Event> events) {
    this.yaml = yaml;
    this.events = events;
    alarms = events.stream().filter(event -> !event.logbook()).toList();
  }

  private static Pattern words(String pattern) {
    return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
  }

  /** Writes what the events mean, and returns those that are then faults. */
  List<Event> write() {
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
    if (!standing.isEmpty()) {
      yaml.comment(
          "These look like standing alarms, which stay on while the turbine runs",
          standing.stream()
              .map(e -> e.message().isEmpty() ? e.code() : e.message())
              .distinct()
              .toList());
      yaml.line("# If it did run, put this line in place of the one for stop:");
      yaml.line("# stop: " + flow(without(rules.kinds().stop(), standing)));
    }
  }

  private static EventMatch without(EventMatch stop, List<Event> alarms) {
    EventMatch except = requireNonNullElse(stop.except(), EventMatch.NONE);
    List<ModeDraft.Cause> causes =
        alarms.stream()
            .map(event -> ModeDraft.cause(event, true))
            .distinct()
            .limit(MAX_VALUES)
            .toList();
    Function<String, Stream<String>> listed =
        key -> causes.stream().filter(cause -> cause.key().equals(key)).map(ModeDraft.Cause::value);
    return new EventMatch(
        stop.codes(),
        stop.categories(),
        stop.statuses(),
        stop.messages(),
        stop.ended(),
        stop.all(),
        new EventMatch(
            listed.apply("codes").collect(Collectors.toSet()),
            Stream.concat(except.categories().stream(), listed.apply("categories"))
                .collect(Collectors.toSet()),
            except.statuses(),
            listed.apply("messages").map(MessagePattern::new).toList(),
            false,
            false,
            null));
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
}
