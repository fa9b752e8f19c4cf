package org.galeward.scada.events;

/**
 * What a log's events mean.
 *
 * @param planned which of the stops are service or tests
 * @param external which of the stops come from the grid or the weather
 * @param running which events say that the turbine runs again
 * @param repaired which events say that a mode was put right
 * @param replaced which events say that a mode's part is new
 */
public record EventKinds(
    EventMatch stop,
    EventMatch warning,
    EventMatch planned,
    EventMatch external,
    EventMatch running,
    EventMatch repaired,
    EventMatch replaced) {
  /** The statuses of the plain layout, where a blank one is a stop. */
  public static final EventKinds PLAIN =
      new EventKinds(
          EventMatch.ofStatuses("stop", "planned", "external", ""),
          EventMatch.ofStatuses("warning"),
          EventMatch.ofStatuses("planned"),
          EventMatch.ofStatuses("external"),
          EventMatch.ofStatuses("running"),
          EventMatch.ofStatuses("repaired"),
          EventMatch.ofStatuses("replaced"));
}
