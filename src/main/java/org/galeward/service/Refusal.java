package org.galeward.service;

import org.galeward.fmea.Text;

/** A well-formed request that cannot be met. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Refusal(int status, String detail) {
    super(detail);
    this.status = status;
  }

  static Refusal notFound(String kind, String id) {
    return new Refusal(404, "There is no " + kind + " " + Text.quote(id) + ".");
  }

  /** Returns the HTTP status that fits. */
  public int status() {
    return status;
  }
}
