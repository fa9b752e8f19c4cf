package org.galeward.service;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.galeward.fmea.Fix;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.scada.FleetSums;
import org.jspecify.annotations.Nullable;

/** Signs that a batch is a mistake, which only the stored data can show. */
final class FeedDoubts {
  private static final int SHOWN = 5;
  private static final Duration FAR = Duration.ofDays(365);

  private FeedDoubts() {}

  static Problem conflicts(long values, long rows) {
    return new Problem(
        "",
        Text.count(values, "value")
            + " in "
            + Text.count(rows, "row")
            + " disagree with stored ones. The stored values stand, and those rows were left out.",
        Fix.say(
                "Check the time zone. If the stored values are wrong, delete that period and send the rows again")
            .andIfOffered(Fix.say(", or ").and(Fix.set(Setting.REPLACE)))
            .and("."));
  }

  /** Warns of new turbines whose names nearly match others, as T1, T-01 and t01 do T01. */
  static List<Problem> ofNames(List<String> added, List<String> known) {
    Map<String, List<String>> byNumber = new HashMap<>();
    Set<String> isNew = Set.copyOf(added);
    known.stream()
        .filter(name -> !isNew.contains(name))
        .forEach(
            name -> byNumber.computeIfAbsent(number(name), none -> new ArrayList<>()).add(name));
    List<Problem> doubts = new ArrayList<>();
    for (int i = 0; i < added.size() && doubts.size() < SHOWN; i++) {
      String name = added.get(i);
      List<String> alike = byNumber.computeIfAbsent(number(name), none -> new ArrayList<>());
      alike.stream()
          .limit(100)
          .filter(other -> !other.isEmpty() && isNear(letters(name), letters(other)))
          .findFirst()
          .ifPresent(
              other ->
                  doubts.add(
                      new Problem(
                          "turbine " + Text.quote(name),
                          "it is new, and its name nearly matches "
                              + Text.quote(other)
                              + (name.equalsIgnoreCase(other) ? ", but for letter case." : "."),
                          "If they are one turbine, rename this one to that.")));
      alike.add(name);
    }
    return doubts;
  }

  /** Doubts a new farm whose name differs from a known one by a letter, or only in their order. */
  static Optional<Problem> ofFarm(String name, List<String> known) {
    return known.stream()
        .filter(other -> !known.contains(name) && number(name).equals(number(other)))
        .filter(
            other ->
                Text.distance(letters(name), letters(other)) <= 1
                    || Arrays.equals(
                        letters(name).chars().sorted().toArray(),
                        letters(other).chars().sorted().toArray()))
        .findFirst()
        .map(
            other ->
                new Problem(
                    "farm " + Text.quote(name),
                    "it is new, and its name nearly matches " + Text.quote(other) + ".",
                    "If they are one farm, delete the turbines of this one, and send the data again."));
  }

  /** Reads an O or an l beside a digit as the digit that it looks like. */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("o(?=\\d)|(?<=\\d)o", "0")
        .replaceAll("(?<=\\d)[il]", "1");
  }

  private static String number(String name) {
    return plain(name).replaceAll("\\D", "").replaceFirst("^0+", "");
  }

  private static String letters(String name) {
    return plain(name).replaceAll("\\P{L}", "");
  }

  /**
   * Rows A and B of a farm differ by one letter, so a changed letter counts only in a longer word.
   */
  private static boolean isNear(String one, String other) {
    int edits = Text.distance(one, other);
    return edits == 0
        || one.isEmpty()
        || other.isEmpty()
        || (edits == 1 && Math.max(one.length(), other.length()) > 3)
        || (edits == 1 && one.length() != other.length())
        || (edits == 2
            && Arrays.equals(one.chars().sorted().toArray(), other.chars().sorted().toArray()));
  }

  /**
   * Warns if a year with no data parts some of a batch's times from the rest, and from the farm's.
   */
  static Optional<Problem> ofTimes(SortedSet<Instant> days, @Nullable FleetSums farm) {
    Instant first = farm == null ? null : FleetSums.earlier(farm.firstEvent(), farm.firstSample());
    Instant last = farm == null ? null : farm.latest();
    NavigableSet<Instant> all = new TreeSet<>(days);
    Stream.of(first, last).filter(Objects::nonNull).forEach(all::add);
    Instant before = null;
    for (Instant day : all) {
      boolean known =
          before != null
              && first != null
              && last != null
              && !before.isBefore(first)
              && !day.isAfter(last);
      if (before != null && !known && day.isAfter(before.plus(FAR))) {
        return Optional.of(
            new Problem(
                "",
                "there is no data between "
                    + Text.date(before)
                    + " and "
                    + Text.date(day)
                    + ", so some times lie far outside the rest.",
                "Check the year and the order of day and month. A wrong time moves every turbine's scores, until its rows are deleted."));
      }
      before = day;
    }
    return Optional.empty();
  }
}
