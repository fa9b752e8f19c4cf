package org.galeward.cli;

import org.galeward.fmea.Setting;
import org.galeward.fmea.SettingWords;

/** Words a setting as its option. */
final class OptionWords implements SettingWords {
  static final SettingWords INSTANCE = new OptionWords();

  private OptionWords() {}

  @Override
  public String name(Setting setting, String value) {
    return "--" + setting.words("-") + (value.isEmpty() ? "" : " " + value);
  }
}
