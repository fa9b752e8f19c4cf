package org.galeward.strategy;

/** An action that also marks the job as joining a visit that its turbine gets anyway. */
public final class JoinVisit extends Action {
  public JoinVisit(Mode mode, String text) {
    super(mode, text);
  }
}
