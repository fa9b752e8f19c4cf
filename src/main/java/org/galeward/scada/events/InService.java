package org.galeward.scada.events;

/** A turbine that belongs to the fleet even if no log names it, and when it did. */
public record InService(String turbine, Period period) {}
