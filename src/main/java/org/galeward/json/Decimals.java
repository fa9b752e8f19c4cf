package org.galeward.json;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Writes a double with exactly this many decimals. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Decimals {
  /** How files carry a risk. */
  int FULL = 12;

  int value();
}
