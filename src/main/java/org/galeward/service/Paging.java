package org.galeward.service;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a long list is wanted.
 *
 * @param cursor the {@code next} of the previous page; null for the first
 */
public record Paging(@Nullable String cursor, int limit) {
  public static final int MAX = 1_000;

  /** A part of a list, with the cursor of the next part if there is one. */
  public record Slice<T>(List<T> items, @Nullable String next) {}

  public Paging {
    if (limit < 1 || limit > MAX) {
      throw new InputException(
          "limit", "the limit is " + limit + ".", "Give one from 1 to " + MAX + ".");
    }
  }

  /** Returns the cursor of a list that is in order of storing, newest first. */
  long before() {
    return parts("(\\d{1,18})").stream()
        .mapToLong(Long::parseLong)
        .findFirst()
        .orElse(Long.MAX_VALUE);
  }

  /** Returns the groups of the pattern that this list's cursors have; none for the first page. */
  List<String> parts(String pattern) {
    if (cursor == null) {
      return List.of();
    }
    Matcher parts = Pattern.compile(pattern, Pattern.DOTALL).matcher(cursor);
    if (!parts.matches()) {
      throw new InputException(
          "cursor",
          Text.quote(cursor) + " is no cursor of this list.",
          "Pass the \"next\" of the previous page.");
    }
    return IntStream.rangeClosed(1, parts.groupCount()).mapToObj(parts::group).toList();
  }

  /** Makes the slice from rows that were fetched with a limit of one more. */
  <R, T> Slice<T> slice(List<R> rows, Function<R, Object> position, Function<R, T> item) {
    return new Slice<>(
        rows.stream().limit(limit).map(item).toList(),
        rows.size() > limit ? position.apply(rows.get(limit - 1)).toString() : null);
  }
}
