package org.galeward.input.feeds;

import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.input.feeds.time.Durations;
import org.galeward.input.feeds.time.Times;
import org.galeward.input.table.Table;
import org.jspecify.annotations.Nullable;

/** Finds columns by name, whatever zone or unit a heading adds to it. */
final class Headings {
  private static final Pattern ZONE =
      Pattern.compile(
          "(?i)[ _(\\[]((?:UTC|GMT)(?: ?[-+] ?[\\d:]{1,5}+)?|[CEW]ET|[a-z]{2,12}+/[\\w/+-]{2,40}+)[)\\]]?$");
  private static final Pattern UNIT = Pattern.compile("(?i)[ _(\\[]([a-z]{1,7}+)[)\\]]?$");

  private static final Pattern CLOCK =
      Pattern.compile("(?i)[ _(\\[][dhm]{1,3}+(?::[hms]{2}){1,3}+[)\\]]?$");

  private Headings() {}

  /** Returns the zone in a heading such as "Time (UTC+1)", or null. */
  static @Nullable ZoneId zone(String heading) {
    Matcher suffix = ZONE.matcher(heading);
    return suffix.find() ? Times.zone(suffix.group(1)) : null;
  }

  private static String bare(String heading) {
    Matcher clock = CLOCK.matcher(heading);
    if (clock.find()) {
      return heading.substring(0, clock.start());
    }
    Matcher unit = UNIT.matcher(heading);
    if (unit.find() && !Double.isNaN(Durations.unit(unit.group(1)))) {
      return heading.substring(0, unit.start()).replaceFirst("[(\\[]$", "");
    }
    return zone(heading) == null ? heading : ZONE.matcher(heading).replaceFirst("");
  }

  /** Returns the index of the first heading that bears the name, or -1. */
  static int find(List<String> headings, @Nullable String name) {
    String key = name == null ? "" : Table.key(name);
    for (int c = 0; c < headings.size() && !key.isEmpty(); c++) {
      if (Table.key(headings.get(c)).equals(key) || Table.key(bare(headings.get(c))).equals(key)) {
        return c;
      }
    }
    return -1;
  }

  /** The same, but an exact name comes first, and one that two columns share is refused. */
  static int column(Table table, @Nullable String name) {
    int exact = name == null ? -1 : table.column(name);
    return exact >= 0 ? exact : find(table.headings(), name);
  }

  static Problem missing(Table table, String name) {
    return new Problem(
        table.place(table.header()),
        "there is no column %s; the nearest heading is %s."
            .formatted(Text.quote(name), Text.quote(Text.nearest(name, table.headings()))),
        "Rename the column, or choose a catalogue that names this file's columns.");
  }
}
