package org.galeward.method.rulebase;

import java.util.Locale;

/** How the rules combine into one risk. */
public enum Inference {
  /** Mamdani's minimum and maximum, as published. A worse score can lower the risk slightly. */
  CLASSIC,
  /** Products and an unbounded sum, so that every rule counts. */
  MONOTONE;

  /** Returns the name used in files and options, such as {@code classic}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
