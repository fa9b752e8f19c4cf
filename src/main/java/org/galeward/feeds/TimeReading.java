package org.galeward.feeds;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about times that do not speak for themselves.
 *
 * @param zone for times whose value and file name none
 * @param order for dates that start with two numbers; null leaves it to each file
 */
public record TimeReading(@Nullable ZoneId zone, @Nullable DateOrder order) {
  public static final TimeReading NONE = new TimeReading(null, null);
}
