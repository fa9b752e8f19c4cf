package org.galeward.fmea;

/** A failure mode with its risk and grade, before a strategy is chosen. */
public record GradedMode(FailureMode mode, double risk, Grade grade) {}
