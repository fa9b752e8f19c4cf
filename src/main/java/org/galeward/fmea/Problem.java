package org.galeward.fmea;

import org.jspecify.annotations.Nullable;

/**
 * One fault in a user's input.
 *
 * @param place where it is, such as {@code farm.csv, line 4}; empty if there is no such place
 * @param cause a sentence that says what is wrong, with the field and its value
 * @param fix a sentence that says what to do; may be empty
 * @param remedy the same, for a front door to word
 * @param setting the setting that is the place, if one is
 */
public record Problem(
    String place, String cause, String fix, Fix remedy, @Nullable Setting setting) {
  public Problem(String place, String cause, String fix) {
    this(place, cause, fix, Fix.say(fix), null);
  }

  public Problem(String place, String cause, Fix remedy) {
    this(place, cause, remedy.toString(), remedy, null);
  }

  public Problem(Setting setting, String cause, Fix remedy) {
    this(setting.words(" "), cause, remedy.toString(), remedy, setting);
  }

  /** Returns it with its fix in the words of a front door. */
  public Problem worded(SettingWords door) {
    return new Problem(
        setting == null ? place : door.name(setting, ""),
        cause,
        remedy.worded(door),
        remedy,
        setting);
  }

  /** Returns it with this place, if it had none. */
  public Problem at(String where) {
    return place.isEmpty() ? new Problem(where, cause, fix, remedy, null) : this;
  }

  @Override
  public String toString() {
    return (place.isEmpty() ? "" : place + ": ") + cause + (fix.isEmpty() ? "" : " " + fix);
  }
}
