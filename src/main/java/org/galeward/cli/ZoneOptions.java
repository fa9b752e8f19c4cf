package org.galeward.cli;

import java.time.Instant;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.feeds.time.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how the times in turbine data are read. */
final class ZoneOptions {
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

  TimeOptions reading() {
    return TimeOptions.parse(zone, dates);
  }

  @Nullable Instant instant(String option, @Nullable String text) {
    TimeOptions reading = reading();
    return text == null ? null : Subcommand.parse(option, text, time -> Times.parse(time, reading));
  }
}
