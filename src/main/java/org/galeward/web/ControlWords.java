package org.galeward.web;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.SettingWords;

/** Words a setting as the control that a page has for it. */
final class ControlWords implements SettingWords {
  static final SettingWords INSTANCE = new ControlWords();

  private static final Set<Setting> CONTROLS =
      EnumSet.of(
          Setting.ASSUME,
          Setting.COLUMN,
          Setting.FILL_DOWN,
          Setting.INFERENCE,
          Setting.SCALE,
          Setting.SHEET);

  private ControlWords() {}

  static List<Problem> worded(List<Problem> problems) {
    return problems.stream().map(problem -> problem.worded(INSTANCE)).toList();
  }

  @Override
  public boolean offers(Setting setting) {
    return CONTROLS.contains(setting);
  }

  @Override
  public String name(Setting setting, String value) {
    if (setting == Setting.SHEET) {
      return "the sheet list above";
    }
    if (setting == Setting.COLUMN) {
      return value.isEmpty() ? "the lists above" : "the " + role(value) + " list above";
    }
    return "the " + setting.words(" ") + (value.isEmpty() ? "" : " " + value);
  }

  @Override
  public String instruction(Setting setting, String value) {
    return switch (setting) {
      case COLUMN ->
          value.endsWith("=")
              ? "set the " + role(value) + " column to None"
              : "use " + name(setting, value);
      case ASSUME -> "put a score in \"Assume " + role(value) + "\", under More choices";
      case SHEET -> "choose \"All sheets\" above";
      case FILL_DOWN -> "tick \"Fill down\"";
      case INFERENCE -> "give the rule base " + value + " inference";
      default -> "put in " + (value.equals("MIN-MAX") ? "a scale" : name(setting, value));
    };
  }

  /** A column is set as ROLE=NAME. */
  private static String role(String value) {
    return value.split("=", 2)[0].replace('_', ' ');
  }
}
