package org.galeward.input.feeds.time;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about times that do not speak for themselves.
 *
 * @param zone for times whose value and file name none
 * @param order for dates that start with two numbers; null leaves it to each file
 */
public record TimeOptions(@Nullable ZoneId zone, @Nullable DateOrder order) {
  public static final TimeOptions NONE = new TimeOptions(null, null);

  public static TimeOptions parse(@Nullable String zone, @Nullable String dates) {
    DateOrder order = null;
    if (dates != null) {
      order =
          switch (dates.toLowerCase(Locale.ROOT)) {
            case "day-first" -> DateOrder.DAY_FIRST;
            case "month-first" -> DateOrder.MONTH_FIRST;
            default ->
                throw new InputException(
                    Setting.DATES,
                    "the order is " + Text.quote(dates) + ".",
                    Fix.say("Choose day-first or month-first."));
          };
    }
    try {
      return new TimeOptions(zone == null ? null : ZoneId.of(zone), order);
    } catch (DateTimeException e) {
      throw new InputException(
          Setting.ZONE,
          "there is no zone " + Text.quote(String.valueOf(zone)) + ".",
          Fix.say("Give a name such as Europe/Lisbon, or an offset such as +01:00."));
    }
  }
}
