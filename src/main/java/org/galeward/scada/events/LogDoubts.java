package org.galeward.scada.events;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** Signs that a whole log was misunderstood, which no single row shows. */
public final class LogDoubts {
  private static final int SHOWN = 5;
  private static final Pattern PADDING = Pattern.compile("(?<!\\d)(?:[ _-]|0++(?=\\d))|\\.0$");

  private LogDoubts() {}

  /** Warns of events that count for nothing although they seem meant to. */
  public static List<Problem> ofEvents(EventRules rules, List<Event> events) {
    List<Event> whole = events.stream().filter(event -> !AlarmPairs.isOff(event)).toList();
    return Stream.of(ofStatuses(rules, whole), ofRepairs(rules, whole), ofStanding(rules, whole))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Problem> ofStanding(EventRules rules, List<Event> events) {
    Set<String> named = new HashSet<>();
    return StandingAlarms.among(rules, events).stream()
        .filter(stop -> named.add(stop.code() + stop.message()))
        .limit(SHOWN)
        .map(
            stop ->
                new Problem(
                    "turbine " + Text.quote(stop.turbine()),
                    Text.quote(
                            String.join(
                                    " ",
                                    stop.code(),
                                    stop.message().isEmpty() ? stop.category() : stop.message())
                                .strip())
                        + " looks like a standing alarm. It counts as a stop of "
                        + Duration.between(stop.start(), requireNonNull(stop.end())).toDays()
                        + " days from "
                        + Text.date(stop.start())
                        + ", which hides the trips in that time.",
                    "If the turbine ran, list it in the catalogue's stop, under except: {"
                        + (stop.code().isEmpty() ? "messages" : "codes")
                        + ": [...]}."))
        .toList();
  }

  /** Warns if logs and signals seem to name the same turbines in different ways. */
  public static List<Problem> ofSharing(Set<String> logged, List<String> measured) {
    if (logged.isEmpty() || measured.isEmpty() || measured.stream().anyMatch(logged::contains)) {
      return List.of();
    }
    String first = Collections.min(logged);
    return List.of(
        new Problem(
            "",
            "The log and the signals share no turbine: the log has "
                + Text.quote(first)
                + ", and the nearest in the signals is "
                + Text.quote(Text.nearest(first, measured))
                + ".",
            "If they are one, spell them alike."));
  }

  private static List<Problem> ofRepairs(EventRules rules, List<Event> events) {
    List<Event> lost =
        events.stream()
            .filter(event -> rules.isRepair(event) && rules.repairOf(event).isEmpty())
            .toList();
    if (lost.isEmpty()) {
      return List.of();
    }
    Event first = lost.get(0);
    String code = first.code().isBlank() ? first.category() : first.code();
    return List.of(
        new Problem(
            "turbine " + Text.quote(first.turbine()),
            "the repair of "
                + Text.date(first.start())
                + " has the code "
                + Text.quote(code)
                + ", which names no mode, so it ends nothing."
                + (lost.size() > 1 ? " The same holds for " + (lost.size() - 1) + " more." : ""),
            "Give it a mode's id, such as "
                + Text.quote(Text.nearest(code, rules.modes().stream().map(ModeEntry::id).toList()))
                + "."));
  }

  /** Warns of events that count for nothing, if none is a stop or if they bear a mode's code. */
  static List<Problem> ofStatuses(EventRules rules, List<Event> events) {
    Set<String> codes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (ModeEntry mode : rules.modes()) {
      codes.add(mode.id());
      codes.addAll(mode.stops().codes());
    }
    boolean stopless =
        events.stream().noneMatch(e -> e.logbook() || (rules.isStop(e) && !rules.isRepair(e)));
    Map<String, Long> statuses = new TreeMap<>();
    for (Event event : events) {
      if ((stopless || codes.contains(event.code().strip())) && isNeither(rules, event)) {
        statuses.merge(event.status(), 1L, Long::sum);
      }
    }
    if (statuses.isEmpty()) {
      return List.of();
    }
    List<String> commonest =
        statuses.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(SHOWN)
            .map(e -> Text.quote(e.getKey()) + " (" + e.getValue() + ")")
            .toList();
    return List.of(
        new Problem(
            "",
            (stopless
                    ? "No event is a stop, and some are"
                    : "Some events bear a mode's code, but are")
                + " neither stop nor warning. Their commonest statuses: "
                + String.join(", ", commonest)
                + ".",
            "List those that stop a turbine in the catalogue, as in stop: {statuses: [stop, stopped]}."));
  }

  private static boolean isNeither(EventRules rules, Event event) {
    return !event.logbook()
        && !rules.isRepair(event)
        && !rules.isStop(event)
        && !rules.kinds().running().matches(event)
        && !rules.kinds().warning().matches(event)
        && rules.warnedBy(event).isEmpty();
  }

  /** Warns of the first few turbines whose names differ only in letter case, spaces or zeros. */
  public static List<Problem> ofNames(List<String> turbines) {
    Map<String, String> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Problem> problems = new ArrayList<>();
    for (String name : turbines) {
      String twin = seen.putIfAbsent(PADDING.matcher(name).replaceAll(""), name);
      if (twin != null && problems.size() < SHOWN) {
        problems.add(
            new Problem(
                "",
                Text.quote(twin)
                    + " and "
                    + Text.quote(name)
                    + " differ only in "
                    + (twin.equalsIgnoreCase(name) ? "letter case" : "spaces or zeros")
                    + ", and count as two turbines.",
                "If they are one, spell them alike."));
      }
    }
    return problems;
  }
}
