package org.galeward.stream;

import org.galeward.fmea.Setting;
import org.galeward.fmea.SettingWords;

/** The settings of the readers that the stream has too, as its options. */
final class StreamWords implements SettingWords {
  @Override
  public String name(Setting setting, String value) {
    return "--" + setting.words("-") + (value.isEmpty() ? "" : " " + value);
  }

  @Override
  public boolean offers(Setting setting) {
    return setting == Setting.ZONE || setting == Setting.DATES;
  }
}
