package org.galeward.scada.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** Signs that a whole log was misunderstood, which no single row shows. */
public final class LogDoubts {
  private static final int SHOWN = 5;

  private LogDoubts() {}

  /** Warns of events that count for nothing although they seem meant to. */
  public static List<Problem> ofEvents(EventRules rules, List<Event> events) {
    return Stream.concat(ofStatuses(rules, events).stream(), ofRepairs(rules, events).stream())
        .toList();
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

  /** Warns of the first few turbines whose names differ only in letter case. */
  public static List<Problem> ofNames(List<String> turbines) {
    Map<String, String> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<Problem> problems = new ArrayList<>();
    for (String name : turbines) {
      String twin = seen.putIfAbsent(name, name);
      if (twin != null && problems.size() < SHOWN) {
        problems.add(
            new Problem(
                "",
                Text.quote(twin)
                    + " and "
                    + Text.quote(name)
                    + " differ only in letter case, and count as two turbines.",
                "If they are one, spell them alike."));
      }
    }
    return problems;
  }
}
