package org.galeward.http;

import io.micronaut.http.HttpStatus;

/** A front door's own refusal of a request. The message is the detail of the problem document. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  final HttpStatus status;

  public Rejection(HttpStatus status, String detail) {
    super(detail, null, false, false);
    this.status = status;
  }
}
