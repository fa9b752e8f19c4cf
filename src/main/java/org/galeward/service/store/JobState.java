package org.galeward.service.store;

import java.util.Locale;

public enum JobState {
  OPEN,
  ACKNOWLEDGED,
  CLOSED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
