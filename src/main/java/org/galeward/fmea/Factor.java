package org.galeward.fmea;

import java.util.List;
import java.util.Locale;

/** One of the three things that an FMEA scores. */
public enum Factor {
  SEVERITY,
  OCCURRENCE,
  DETECTION;

  /** The factors in the order S, O, D. */
  public static final List<Factor> ALL = List.of(values());

  private final String key = name().toLowerCase(Locale.ROOT);

  /** Returns the name used in files and messages, such as {@code severity}. */
  public String key() {
    return key;
  }

  /** Returns the three keys in the order S, O, D. */
  public static List<String> keys() {
    return ALL.stream().map(Factor::key).toList();
  }

  /** Returns the position in the order S, O, D, from 0. */
  public int index() {
    return switch (this) {
      case SEVERITY -> 0;
      case OCCURRENCE -> 1;
      case DETECTION -> 2;
    };
  }
}
