package org.galeward.input.feeds;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.input.source.Source;
import org.galeward.scada.events.Event;
import org.galeward.scada.events.EventLayout;
import org.galeward.scada.signals.SignalLayout;
import org.jspecify.annotations.Nullable;

/**
 * One batch of a live feed. Unlike a file it has no name to take a turbine from, and it is held to
 * the clock, since one row from the future would move the present of the whole fleet.
 *
 * @param turbine for a batch that names none
 */
public record FeedBatch(
    Source source, TimeOptions times, @Nullable String turbine, Instant now, long maxRows) {
  public static final int MAX_ROWS = 100_000;
  public static final Duration MAX_AHEAD = Duration.ofDays(1);

  public FeedBatch(Source source, TimeOptions times, @Nullable String turbine, Instant now) {
    this(source, times, turbine, now, MAX_ROWS);
  }

  /** Returns the same batch, with room for so many rows. */
  public FeedBatch upTo(long rows) {
    return new FeedBatch(source, times, turbine, now, rows);
  }

  /** Returns the events in {@link Event#ORDER}, or refuses with every fault. */
  public List<Event> events(List<EventLayout> layouts, Consumer<Problem> warnings) {
    return FeedReading.alone(
        warnings,
        account ->
            EventFiles.read(List.of(source), layouts, new FeedReading(this, warnings, account)));
  }

  /** Reads the signals, or refuses with every fault. */
  public SignalFiles signals(SignalLayout layout, Consumer<Problem> warnings) {
    return FeedReading.alone(
        warnings,
        account ->
            SignalFiles.read(List.of(source), layout, new FeedReading(this, warnings, account)));
  }

  String soleTurbine() {
    if (turbine == null || turbine.isBlank()) {
      throw new InputException(
          source.name(),
          "nothing names the turbine.",
          Fix.say("Head a column \"turbine\"")
              .andIfOffered(Fix.say(", or ").and(Fix.set(Setting.TURBINE, "NAME")))
              .and("."));
    }
    return turbine.strip();
  }
}
