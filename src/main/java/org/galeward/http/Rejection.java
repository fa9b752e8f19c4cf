package org.galeward.http;

/** A guard's refusal of a request. The message is the detail of the problem document. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Rejection(int status, String detail) {
    super(detail, null, false, false);
    this.status = status;
  }
}
