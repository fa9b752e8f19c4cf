package org.galeward.fmea;

/** A turbine's recent fault stoppages that began with one message, which no mode matches. */
public record UnmatchedFault(String message, RecentStoppages recent) {}
