package org.galeward.input.worksheet;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.worksheet.header.ColumnRole;

/** Scores from 1 to 10 that stand in where a sheet has no column for them, or a blank cell. */
public record AssumedScores(Map<ColumnRole, Double> scores) {
  public static final AssumedScores NONE = new AssumedScores(Map.of());

  /** Reads the likes of {@code detection=5.5}, of which commas may join several. */
  public static AssumedScores parse(List<String> texts) {
    Map<ColumnRole, Double> scores = new EnumMap<>(ColumnRole.class);
    for (String text : texts) {
      for (String item : text.split(",", -1)) {
        String[] sides = item.split("=", 2);
        double score = sides.length == 2 ? Numbers.parse(sides[1].strip()) : Double.NaN;
        if (!Scale.STANDARD.holds(score)) {
          throw new InputException(
              "",
              Text.quote(text) + " is no score to assume.",
              "Give its name and a number from 1 to 10, as in detection=5.5.");
        }
        scores.put(ColumnRole.score(sides[0]), score);
      }
    }
    if (scores.size() == 3) {
      throw new InputException(
          "",
          "all three scores are assumed, which leaves nothing to grade.",
          "Assume at most two.");
    }
    return new AssumedScores(Collections.unmodifiableMap(scores));
  }

  public boolean isEmpty() {
    return scores.isEmpty();
  }
}
