package org.galeward.scada.events;

import java.util.List;
import java.util.Optional;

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

  boolean isStop(Event event) {
    return kinds.stop().matches(event)
        || (event.status().isBlank()
            && modes.stream().anyMatch(mode -> mode.isNamedBy(event))
            && !kinds.warning().matches(event));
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
