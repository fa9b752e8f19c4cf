package org.galeward.input.feeds;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** What some readings of turbine data took from their files, and what they left out. */
public final class FeedAccount {
  private static final int NAMED = 500;

  private final Map<String, List<String>> tablesByKind = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();
  private final Map<String, String> unread = new LinkedHashMap<>();
  private final Map<String, Set<String>> unusedByKind = new LinkedHashMap<>();

  /** Takes a table that was read as a kind of thing, such as "a log". */
  void read(String place, String kind, long rows) {
    read.add(place);
    tablesByKind
        .computeIfAbsent(kind, key -> new ArrayList<>())
        .add(place + " (" + Text.count(rows, "row") + ")");
  }

  /** Takes a file or sheet that was passed over. Another reading may yet want it. */
  void passOver(String place, String reason) {
    unread.merge(
        place,
        reason,
        (first, second) ->
            first.equals(second) ? first : "neither a log nor signals that the catalogue names");
  }

  /** Takes parts of a table that were not used, of a kind such as "columns of logs". */
  void leaveOut(String kind, Collection<String> parts) {
    if (!parts.isEmpty()) {
      unusedByKind.computeIfAbsent(kind, key -> new LinkedHashSet<>()).addAll(parts);
    }
  }

  /** The same for columns or signals, by their names. */
  void leaveOutNamed(String kind, Collection<String> names) {
    leaveOut(kind, names.stream().map(Text::quote).toList());
  }

  /** Returns sentences on the tables that were read, and on the parts of them that were not. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    tablesByKind.forEach(
        (kind, tables) -> notes.add("Read as " + kind + ": " + listed(tables) + "."));
    unusedByKind.forEach(
        (kind, parts) -> notes.add("Left out these " + kind + ": " + listed(parts) + "."));
    return notes;
  }

  /** Returns warnings that name the files and sheets which no reading wanted. */
  public List<Problem> warnings() {
    Map<String, List<String>> placesByReason = new LinkedHashMap<>();
    unread.forEach(
        (place, reason) -> {
          if (!read.contains(place)) {
            placesByReason.computeIfAbsent(reason, key -> new ArrayList<>()).add(place);
          }
        });
    return placesByReason.entrySet().stream()
        .map(
            group ->
                new Problem(
                    "",
                    "Left out, as " + group.getKey() + ": " + listed(group.getValue()) + ".",
                    ""))
        .toList();
  }

  static String listed(Collection<String> names) {
    return names.stream().limit(NAMED).collect(joining("; "))
        + (names.size() > NAMED ? "; and " + (names.size() - NAMED) + " more" : "");
  }
}
