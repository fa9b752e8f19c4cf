package org.galeward.service.store;

import java.util.Locale;

/** What a token may do. Each role includes those before it. */
public enum TokenRole {
  READER,
  WRITER,
  ADMIN;

  public boolean includes(TokenRole other) {
    return compareTo(other) >= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
