package org.galeward.web;

import io.micronaut.http.HttpRequest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.galeward.http.Queries;
import org.jspecify.annotations.Nullable;

/** Days and times as the pages read and write them, always in UTC. */
public final class Days {
  private static final DateTimeFormatter DAY = format("d MMM uuuu");
  private static final DateTimeFormatter TIME = format("d MMM uuuu, HH:mm");

  private Days() {}

  private static DateTimeFormatter format(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withZone(ZoneOffset.UTC);
  }

  public static String day(Instant time) {
    return DAY.format(time);
  }

  public static String time(Instant time) {
    return TIME.format(time);
  }

  public static LocalDate of(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }

  /** Returns where the scored data ends. A store may hold rows beyond the period that is scored. */
  static @Nullable Instant dataEnd(@Nullable Instant dataAt, Instant present) {
    return dataAt != null && dataAt.isAfter(present) ? present : dataAt;
  }

  static Instant start(LocalDate day) {
    return day.atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  /** Reads what a date field sent, or returns null if it was left empty. */
  static @Nullable LocalDate parameter(HttpRequest<?> request, String name) {
    String text = Pages.parameter(request, name);
    return text == null ? null : of(Queries.time(name, text));
  }
}
