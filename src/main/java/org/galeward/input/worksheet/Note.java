package org.galeward.input.worksheet;

import org.galeward.fmea.Problem;
import org.galeward.fmea.SettingWords;

/** A line on how a sheet was read, which may name a setting. */
@FunctionalInterface
public interface Note {
  String worded(SettingWords door);

  static Note skipped(Problem problem) {
    return door -> "Skipped " + problem.worded(door);
  }
}
