package org.galeward.input.feeds.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A time as it was written, with the zone that the value itself names, if any. */
public record WrittenTime(LocalDateTime local, @Nullable ZoneId zone) {
  /** Returns the instants that it can mean: two in the repeated hour, none in the missing one. */
  public List<Instant> instants(ZoneId otherwise) {
    ZoneId used = zone == null ? otherwise : zone;
    if (used instanceof ZoneOffset offset) {
      return List.of(local.toInstant(offset));
    }
    ZoneOffsetTransition change = used.getRules().getTransition(local);
    if (change == null) {
      return List.of(local.toInstant(used.getRules().getOffset(local)));
    }
    if (change.isOverlap()) {
      return List.of(
          local.toInstant(change.getOffsetBefore()), local.toInstant(change.getOffsetAfter()));
    }
    // A logger may close its last winter interval at the very moment when the clocks jump.
    return local.equals(change.getDateTimeBefore()) ? List.of(change.getInstant()) : List.of();
  }
}
