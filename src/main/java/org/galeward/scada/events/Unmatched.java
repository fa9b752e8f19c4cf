package org.galeward.scada.events;

import java.util.Comparator;

/** The fault stoppages that began with one message, which no mode matches. */
public record Unmatched(String message, long count, double downtimeHours) {
  /** Stands for all messages past the number that one turbine keeps apart. */
  public static final String OTHER = "(other messages)";

  /** The most downtime first. */
  public static final Comparator<Unmatched> ORDER =
      Comparator.comparingDouble(Unmatched::downtimeHours)
          .thenComparingLong(Unmatched::count)
          .reversed()
          .thenComparing(Unmatched::message);
}
