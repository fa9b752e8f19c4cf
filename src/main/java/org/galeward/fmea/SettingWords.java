package org.galeward.fmea;

/** How one front door speaks of settings. A value is empty where none is given. */
@FunctionalInterface
public interface SettingWords {
  /** For a program that calls Galeward, and knows neither options nor routes. */
  SettingWords PLAIN =
      (setting, value) ->
          "the setting " + setting.words(" ") + (value.isEmpty() ? "" : " as " + value);

  /** Returns how a user of this door writes a setting. */
  String name(Setting setting, String value);

  /** Returns the clause that tells a user to give a setting, in lower case. */
  default String instruction(Setting setting, String value) {
    return "pass " + name(setting, value);
  }

  default boolean offers(Setting setting) {
    return true;
  }
}
