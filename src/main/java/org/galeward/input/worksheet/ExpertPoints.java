package org.galeward.input.worksheet;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.FirstRows;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.HeadingVocabulary;
import org.jspecify.annotations.Nullable;

/** The points that an expert earns for a position, and for experience of up to so many years. */
record ExpertPoints(Map<String, Double> positions, NavigableMap<Double, Double> years) {
  static ExpertPoints read(@Nullable Source own) {
    Source source = own != null ? own : Source.shipped("rules/expert-points.csv");
    ExpertPoints points = new ExpertPoints(new TreeMap<>(), new TreeMap<>());
    try (Table table = Table.open(source)) {
      int[] columns = table.require(List.of("kind", "value", "points"));
      Problems problems = new Problems();
      for (Row row = table.next(); row != null; row = table.next()) {
        String kind = Table.key(row.text(columns[0]));
        String value = row.text(columns[1]);
        double limit =
            value.equalsIgnoreCase("more")
                ? Double.POSITIVE_INFINITY
                : table.number(row, columns[1]);
        double earned = table.misfit(row) == null ? table.number(row, columns[2]) : Double.NaN;
        boolean sound =
            earned >= 0
                && (kind.equals("position")
                    ? points.positions.put(HeadingVocabulary.plain(value), earned) == null
                    : kind.equals("years")
                        && limit >= 0
                        && points.years.put(limit, earned) == null);
        if (!sound) {
          problems.add(
              table.place(row),
              "the row is no points entry, or repeats one.",
              "Write position,NAME,POINTS or years,UP-TO,POINTS, where UP-TO is a number or \"more\".");
        }
      }
      problems.throwIfAny();
    }
    return points;
  }

  double of(String position, double experience) {
    Double forPosition = positions.get(HeadingVocabulary.plain(position));
    if (forPosition == null) {
      throw new InputException(
          "",
          "the position " + Text.quote(position) + " has no points.",
          Fix.say(
                  "Use one of "
                      + FirstRows.quoted(List.copyOf(positions.keySet()))
                      + ", give a weight column, or add it with ")
              .and(Fix.name(Setting.EXPERT_POINTS)));
    }
    Map.Entry<Double, Double> band = experience >= 0 ? years.ceilingEntry(experience) : null;
    if (band == null) {
      throw new InputException(
          "",
          "the experience is no number of years that has points.",
          "Give it as a number, such as 8.");
    }
    return forPosition + band.getValue();
  }
}
