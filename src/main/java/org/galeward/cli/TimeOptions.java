package org.galeward.cli;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Locale;
import org.galeward.feeds.DateOrder;
import org.galeward.feeds.TimeReading;
import org.galeward.feeds.Times;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the times in turbine data are read. */
final class TimeOptions {
  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of times that name none, such as Europe/Lisbon. The default is UTC.")
  @Nullable String zone;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      description = "day-first or month-first, for dates that could be either.")
  @Nullable String dates;

  TimeReading reading() {
    DateOrder order = null;
    if (dates != null) {
      order =
          switch (dates.toLowerCase(Locale.ROOT)) {
            case "day-first" -> DateOrder.DAY_FIRST;
            case "month-first" -> DateOrder.MONTH_FIRST;
            default ->
                throw new InputException(
                    "--dates",
                    "the order is " + Text.quote(dates) + ".",
                    "Choose day-first or month-first.");
          };
    }
    try {
      return new TimeReading(zone == null ? null : ZoneId.of(zone), order);
    } catch (DateTimeException e) {
      throw new InputException(
          "--zone",
          "there is no zone " + Text.quote(String.valueOf(zone)) + ".",
          "Give a name such as Europe/Lisbon, or an offset such as +01:00.");
    }
  }

  @Nullable Instant instant(String option, @Nullable String text) {
    TimeReading reading = reading();
    return text == null
        ? null
        : ModelOptions.parse(option, text, time -> Times.parse(time, reading));
  }
}
