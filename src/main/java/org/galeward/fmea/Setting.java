package org.galeward.fmea;

import java.util.Locale;

/** Something that a user can set. Each front door has its own words for it. */
public enum Setting {
  ALLOW_INCONSISTENT,
  ASSUME,
  BY_FARM,
  CATALOGUE,
  COLUMN,
  CRITERIA,
  DATA,
  DATABASE,
  DATES,
  DRAWS,
  ENCODING,
  ENGINE,
  EXPLAIN,
  EXPERTS,
  EXPERT_POINTS,
  FILL_DOWN,
  FORMAT,
  INFERENCE,
  METHOD,
  NO_RANGES,
  REPLACE,
  RUNS,
  SCALE,
  SHEET,
  SKIP_INVALID,
  THREADS,
  THRESHOLD,
  TRAIN_TO,
  TURBINE,
  ZONE;

  /** Returns its name in lower case, with the given text between its words. */
  public String words(String between) {
    return name().toLowerCase(Locale.ROOT).replace("_", between);
  }
}
