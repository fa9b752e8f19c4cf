package org.galeward.input.feeds;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.Durations;
import org.galeward.input.feeds.time.WrittenTime;
import org.galeward.input.table.book.Row;
import org.jspecify.annotations.Nullable;

/** Settles when each event of one file starts and ends, from its own row alone. */
final class EventSpans {
  private static final Duration CLOCK_DRIFT = Duration.ofHours(1);
  private static final int MAX_COMPARED = 1_000;

  // What databases and spreadsheets write where they have no date.
  private static final Pattern NO_DATE =
      Pattern.compile(
          "(?i)(?:0001|1899|1900|2099|9999)(?:[-/. ]|(?:0101|123[01])(?:T|$))"
              + "|(?:\\w{1,9}+[-/., ]++){2}(?:0001|1899|1900|2099|9999)(?!\\d)"
              + "|1970[-/.]0?1[-/.]0?1(?!\\d)|19700101(?:T|$)|(?:(?:0?1|jan[a-z]*+)[-/., ]++){2}(?:19)?70(?!\\d)");

  record Span(Instant start, @Nullable Instant end) {}

  private final FeedRows feed;
  private final FeedReading reading;
  private final int start;
  private final int end;
  private final int duration;
  private final String durationHeading;
  private int compared;
  private int disagreeing;
  private @Nullable Problem disagreement;
  private long byDuration;

  EventSpans(
      FeedRows feed,
      FeedReading reading,
      int start,
      int end,
      int duration,
      String durationHeading) {
    this.feed = feed;
    this.reading = reading;
    this.start = start;
    this.end = end;
    this.duration = duration;
    this.durationHeading = durationHeading;
  }

  /** Returns whether a cell says that the event has not ended. */
  static boolean isOpen(String text) {
    return FeedRows.isPlaceholder(text)
        || text.startsWith("0000-00-00")
        || NO_DATE.matcher(text).lookingAt();
  }

  /** Returns the span, or reports the row and returns null. */
  @Nullable Span of(Row row) {
    if (NO_DATE.matcher(row.text(start)).lookingAt()) {
      feed.invalid(
          row,
          start,
          "which is a placeholder for no date.",
          Fix.say("Give the real start")
              .andIfOffered(Fix.say(", or ").and(Fix.set(Setting.SKIP_INVALID)))
              .and("."));
      return null;
    }
    WrittenTime from = feed.stamp(row, start);
    List<Instant> starts = from == null ? List.of() : feed.instants(row, start, from);
    if (from == null || starts.isEmpty()) {
      return null;
    }
    if (!isOpen(row.text(end))) {
      Span span = ended(row, from, starts);
      compare(row, span);
      return span;
    }
    if (feed.hasDoubtfulComma(row, duration)) {
      feed.invalid(
          row,
          duration,
          "whose comma could mark thousands or decimals.",
          "Write it like 1440 or 1.44.");
      return null;
    }
    if (NO_DATE.matcher(row.text(end)).lookingAt()) {
      reading.note(
          "placeholder end",
          () -> feed.problem(row, end, "which is a placeholder, and is read as no end.", Fix.NONE));
    }
    Duration length = length(row);
    if (length == null && !FeedRows.isPlaceholder(row.text(duration))) {
      feed.invalid(row, duration, "which is not a duration with a unit.", Durations.FORMS);
      return null;
    }
    if (starts.size() > 1) {
      unsettled(row);
    }
    byDuration += length == null ? 0 : 1;
    return new Span(starts.get(0), length == null ? null : starts.get(0).plus(length));
  }

  private void compare(Row row, @Nullable Span span) {
    Duration stated = compared < MAX_COMPARED ? length(row) : null;
    if (stated == null || span == null || span.end() == null || stated.isZero()) {
      return;
    }
    double seconds = Duration.between(span.start(), span.end()).toSeconds();
    double ratio = stated.toSeconds() / seconds;
    // Times to the minute say little of a short event.
    if (seconds >= 120 || stated.toSeconds() >= 120) {
      compared++;
      if ((ratio > 2 || ratio < 0.5) && disagreeing++ == 0) {
        disagreement =
            feed.problem(
                row,
                duration,
                "but the row's end is "
                    + Text.rounded(seconds / 60, 1)
                    + " minutes after its start.",
                Fix.say("Check the unit in the duration's heading."));
      }
    }
  }

  /** Warns if durations were relied on, although most of those that can be checked are wrong. */
  void finish() {
    if (disagreement != null && byDuration > 0 && disagreeing * 2 >= compared) {
      reading.warn(
          new Problem(
              disagreement.place(),
              disagreement.cause()
                  + " The duration is all that ends "
                  + Text.count(byDuration, "other row")
                  + ".",
              disagreement.remedy()));
    }
  }

  private @Nullable Duration length(Row row) {
    String text = row.text(duration);
    return FeedRows.isPlaceholder(text) || feed.hasDoubtfulComma(row, duration)
        ? null
        : Durations.parse(text, durationHeading);
  }

  private @Nullable Span ended(Row row, WrittenTime from, List<Instant> starts) {
    WrittenTime to = feed.stamp(row, end);
    if (to == null) {
      return null;
    }
    if (feed.sharesDate(row) && to.local().isBefore(from.local())) {
      to = new WrittenTime(to.local().plusDays(1), to.zone());
    }
    boolean twoClocks = from.zone() != null && to.zone() == null;
    ZoneId zone = feed.zone(end);
    // An end without an offset shares its start's, unless a zone is known that explains the start.
    if (twoClocks && (zone == null || !explains(zone, from, starts))) {
      to = new WrittenTime(to.local(), from.zone());
    }
    List<Instant> ends = feed.instants(row, end, to);
    if (ends.isEmpty()) {
      return null;
    }
    Span span = likeliest(row, starts, ends);
    if (span != null) {
      return span;
    }
    String cause = "which is before the start, " + Text.quote(row.text(start));
    if (twoClocks && ends.get(0).plus(CLOCK_DRIFT).isAfter(starts.get(0))) {
      reading.warn(
          feed.problem(
              row,
              end,
              cause + ". The two come from different clocks, so the event is kept without an end.",
              Fix.NONE));
      return new Span(starts.get(0), null);
    }
    feed.invalid(row, end, cause + ".", "Correct the times, or check their zone.");
    return null;
  }

  private boolean explains(ZoneId zone, WrittenTime from, List<Instant> starts) {
    return feed.headingNamesZone(end)
        || new WrittenTime(from.local(), zone).instants(ZoneOffset.UTC).containsAll(starts);
  }

  /** Of the pairs that run forwards, takes the earliest of those nearest to the stated duration. */
  private @Nullable Span likeliest(Row row, List<Instant> starts, List<Instant> ends) {
    Duration length = starts.size() + ends.size() > 2 ? length(row) : null;
    Span best = null;
    long least = Long.MAX_VALUE;
    boolean tied = false;
    for (Instant from : starts) {
      for (Instant to : ends) {
        long miss = length == null ? 0 : Duration.between(from, to).minus(length).abs().toSeconds();
        if (!to.isBefore(from) && miss <= least) {
          tied = miss == least;
          best = tied ? best : new Span(from, to);
          least = miss;
        }
      }
    }
    if (tied) {
      unsettled(row);
    }
    return best;
  }

  private void unsettled(Row row) {
    reading.note(
        "repeated hour",
        () ->
            feed.problem(
                row,
                start,
                "and nothing in the row says which of the two autumn hours it means, so the first is taken.",
                Fix.say("Export times in UTC to be sure.")));
  }
}
