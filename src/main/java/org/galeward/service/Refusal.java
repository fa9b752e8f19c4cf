package org.galeward.service;

import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** A well-formed request that cannot be met. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public enum Reason {
    NOT_FOUND,
    CONFLICT,
    TOO_LARGE,
    BUSY,
    FORBIDDEN
  }

  private final Reason reason;
  private final transient Problem problem;

  Refusal(Reason reason, String cause, Fix fix) {
    super(cause);
    this.reason = reason;
    problem = new Problem("", cause, fix);
  }

  static Refusal notFound(String kind, String id) {
    return notFound(kind, id, Fix.NONE);
  }

  private static Refusal notFound(String kind, String id, Fix fix) {
    return new Refusal(Reason.NOT_FOUND, "There is no " + kind + " " + Text.quote(id) + ".", fix);
  }

  /** For a name that people type, unlike an id that the service gave. */
  static Refusal unknownName(String kind, String name) {
    return notFound(kind, name, Fix.say("Check the spelling and the letter case."));
  }

  public Reason reason() {
    return reason;
  }

  public Problem problem() {
    return problem;
  }
}
