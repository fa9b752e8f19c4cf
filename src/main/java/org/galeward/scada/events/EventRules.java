package org.galeward.scada.events;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The part of a catalogue that concerns logs.
 *
 * @param layouts the kinds of log that the fleet has
 * @param modes in the catalogue's order, in which the first that matches a stop takes it
 * @param fleet turbines that count even if no log names them
 */
public record EventRules(
    List<EventLayout> layouts,
    List<ModeEntry> modes,
    List<InService> fleet,
    EventKinds kinds,
    EventMethod method) {
  public EventRules {
    layouts = List.copyOf(layouts);
    modes = List.copyOf(modes);
    fleet = List.copyOf(fleet);
  }

  /** Returns the turbines whose service has ended by a time. */
  public Set<String> retiredBy(Instant time) {
    return fleet.stream()
        .filter(listed -> listed.period().to() != null && !listed.period().to().isAfter(time))
        .map(InService::turbine)
        .collect(toSet());
  }

  /** Returns the repair that an event records, if it is one and names a mode. */
  public Optional<Repair> repairOf(Event event) {
    return isRepair(event)
        ? causeOf(event).map(mode -> new Repair(mode.id(), event.start(), isReplacement(event)))
        : Optional.empty();
  }

  boolean isRepair(Event event) {
    return kinds.repaired().matches(event)
        || isPlain(EventKinds.PLAIN.repaired(), event)
        || isReplacement(event);
  }

  private boolean isReplacement(Event event) {
    return kinds.replaced().matches(event) || isPlain(EventKinds.PLAIN.replaced(), event);
  }

  /** A closed job records its repair in the plain words, whichever others the catalogue has. */
  private boolean isPlain(EventMatch kind, Event event) {
    return kind.matches(event) && modes.stream().anyMatch(mode -> mode.isNamedBy(event));
  }

  /**
   * Returns whether an event is a repair and nothing else, and so says nothing of the data's time.
   */
  public boolean isOnlyRepair(Event event) {
    return isRepair(event) && !event.logbook() && !kinds.running().matches(event);
  }

  boolean isStop(Event event) {
    return kinds.stop().matches(event)
        || (event.status().isBlank()
            && modes.stream().anyMatch(mode -> mode.isNamedBy(event))
            && !kinds.warning().matches(event)
            && !kinds.stop().exceptsByName(event));
  }

  boolean isFault(Event stop) {
    return !kinds.planned().matches(stop) && !kinds.external().matches(stop);
  }

  public Optional<ModeEntry> causeOf(Event stop) {
    return modes.stream()
        .filter(mode -> mode.isNamedBy(stop))
        .findFirst()
        .or(() -> modes.stream().filter(mode -> mode.stops().matches(stop)).findFirst());
  }

  /** Returns every mode that an event, which is no stop, warns of. */
  List<ModeEntry> warnedBy(Event event) {
    boolean warning = kinds.warning().matches(event);
    return modes.stream()
        .filter(
            mode ->
                (warning && mode.isNamedBy(event))
                    || (mode.warnings() == null
                        ? warning && mode.stops().matches(event)
                        : mode.warnings().matches(event)))
        .toList();
  }
}
