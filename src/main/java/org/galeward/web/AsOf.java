package org.galeward.web;

import io.micronaut.http.HttpRequest;
import java.time.Instant;
import java.time.LocalDate;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * The day at whose end a page looks at the fleet.
 *
 * @param day null for the fleet as it is
 */
public record AsOf(@Nullable LocalDate day) {
  public static final AsOf NOW = new AsOf(null);

  static AsOf of(HttpRequest<?> request) {
    return new AsOf(Days.parameter(request, "asOf"));
  }

  public boolean isPast() {
    return day != null;
  }

  /** Returns the day's last second, so that a job's days count from the day itself. */
  Instant end() {
    return day == null ? Instant.MAX : Days.start(day.plusDays(1)).minusSeconds(1);
  }

  public String words() {
    return Text.date(end());
  }

  public String query() {
    return Links.to("", "asOf", day);
  }
}
