package org.galeward.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.Factor;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** What the ranked table shows of some assessments: their grades, and the columns in use. */
public record ModeTable(List<Assessment> assessments) {
  /** Returns how many modes have each grade, riskiest first. */
  public Map<Grade, Integer> counts() {
    Map<Grade, Integer> counts = new TreeMap<>(Comparator.comparingInt(Grade::level).reversed());
    assessments.forEach(a -> counts.merge(a.grade(), 1, Integer::sum));
    return counts;
  }

  public boolean isRanked() {
    return assessments.stream().anyMatch(a -> a.rank() != Assessment.UNRANKED);
  }

  public boolean has(Function<FailureMode, @Nullable String> column) {
    return assessments.stream().anyMatch(a -> column.apply(a.mode()) != null);
  }

  /** Returns the address of the page that explains a mode's grade. */
  public static String why(FailureMode mode) {
    StringJoiner query = new StringJoiner("&", "/why?", "");
    for (Factor factor : Factor.values()) {
      query.add(factor.key() + "=" + Text.number(mode.scores().get(factor)));
    }
    addText(query, "id", mode.id());
    addText(query, "assembly", mode.assembly());
    addText(query, "failureMode", mode.name());
    return query.toString();
  }

  private static void addText(StringJoiner query, String key, @Nullable String text) {
    if (text != null) {
      query.add(key + "=" + URLEncoder.encode(clipped(text), UTF_8));
    }
  }

  /** Keeps an address short enough for the server, whatever a cell holds. */
  private static String clipped(String text) {
    return text.codePointCount(0, text.length()) <= 100
        ? text
        : text.substring(0, text.offsetByCodePoints(0, 99)) + "…";
  }
}
