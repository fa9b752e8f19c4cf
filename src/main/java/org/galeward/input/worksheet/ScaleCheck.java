package org.galeward.input.worksheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.table.book.Numbers;
import org.galeward.input.table.book.Row;
import org.galeward.input.worksheet.header.ColumnRole;
import org.galeward.input.worksheet.header.HeaderCandidate;
import org.galeward.input.worksheet.header.HeadingVocabulary;
import org.galeward.input.worksheet.header.WorksheetLayout;
import org.jspecify.annotations.Nullable;

/** Sets the scales in force against what a sheet's headings, legend and first scores say. */
final class ScaleCheck {
  private static final int MAX_LEGEND = 2_000;
  private static final Pattern RANGE =
      Pattern.compile("(?<![\\d.])(\\d{1,3}) ?(?:-|–|~|\\.\\.|to|à|bis) ?(\\d{1,3})(?![\\d.])");
  private static final Pattern ENTRY =
      Pattern.compile("(?<![\\d.])(\\d{1,3}) ?(?:[=:(–-]|is |being ) ?([\\p{L} ]{2,30})");

  private final HeaderCandidate header;
  private final WorksheetLayout layout;
  private final Scales scales;

  /** The scores that have a column, but no scale from the user. */
  private final List<ColumnRole> unnamed;

  private final List<Problem> warnings = new ArrayList<>();
  private boolean stated;

  /** Refuses a sheet whose scores are plainly words, or on a longer scale. */
  ScaleCheck(HeaderCandidate header, WorksheetLayout layout, Scales scales) {
    this.header = header;
    this.layout = layout;
    this.scales = scales;
    unnamed =
        ColumnRole.SCORES.stream()
            .filter(role -> layout.column(role) >= 0 && !scales.names(role))
            .toList();
    refuseWords();
    refuseLongScale();
    checkHeadings();
    checkLegend();
    Scale detection = scales.of(ColumnRole.DETECTION);
    if (scales.names(ColumnRole.DETECTION)
        && detection.best() < detection.worst()
        && heading(ColumnRole.DETECTION).contains("%")) {
      warnings.add(new Problem(header.place(), "detection is a percentage.", turnRound("100-0")));
    }
  }

  List<Problem> warnings() {
    return warnings;
  }

  /** Returns whether the user or the sheet has said what the scale is. */
  boolean isKnown() {
    return stated || !scales.isEmpty();
  }

  private String heading(ColumnRole role) {
    return layout.column(role) < 0 ? "" : header.headings().get(layout.column(role));
  }

  private String columns(List<ColumnRole> roles) {
    return roles.stream().map(role -> header.name(layout.column(role))).collect(joining(", "));
  }

  /** Returns the setting that gives these scores a scale. */
  private String setting(List<ColumnRole> roles, String scale) {
    boolean every =
        ColumnRole.SCORES.stream()
            .allMatch(role -> roles.contains(role) || layout.column(role) < 0);
    return every ? scale : roles.stream().map(role -> role + "=" + scale).collect(joining(","));
  }

  private static Fix turnRound(String scale) {
    return Fix.say(
            "Higher must be worse in all three, so turn round a detection that counts how much is caught, with ")
        .and(Fix.name(Setting.SCALE, "detection=" + scale))
        .and(".");
  }

  private void refuseWords() {
    List<ColumnRole> worded =
        ColumnRole.SCORES.stream()
            .filter(role -> !scales.of(role).worded() && header.isWorded(layout.column(role)))
            .toList();
    if (!worded.isEmpty()) {
      Fix fix =
          Fix.set(Setting.SCALE, setting(worded, "low-high"))
              .and(" to read very low to very high as five levels.");
      throw new InputException(
          header.place(),
          "the scores in " + columns(worded) + " are words, but must be numbers.",
          worded.contains(ColumnRole.DETECTION) ? fix.and(" ").and(turnRound("high-low")) : fix);
    }
  }

  /** The few small scores of such a sheet would mislead. */
  private void refuseLongScale() {
    List<DoubleSummaryStatistics> rows =
        header.firstRows().below(header.index()).stream()
            .filter(row -> row.cells().size() == header.headings().size())
            .map(
                row ->
                    unnamed.stream()
                        .mapToDouble(role -> Numbers.parse(row.text(layout.column(role)), true))
                        .filter(Double::isFinite)
                        .summaryStatistics())
            .filter(row -> row.getCount() == unnamed.size())
            .toList();
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    rows.forEach(all::combine);
    if (rows.size() >= 5
        && all.getMax() >= 20
        && 2 * rows.stream().filter(row -> row.getMax() > 10).count() > rows.size()) {
      String best = all.getMin() < 1 || all.getMax() == 100 ? "0" : "1";
      String worst = Text.number(Math.ceil(all.getMax()));
      throw new InputException(
          header.place(),
          "the scores in columns %s run from %s to %s, but must be from 1 to 10."
              .formatted(columns(unnamed), Text.number(all.getMin()), Text.number(all.getMax())),
          Fix.set(Setting.SCALE, setting(unnamed, best + "-" + worst))
              .and(". ")
              .and(turnRound(worst + "-" + best)));
    }
  }

  private void checkHeadings() {
    Map<String, List<ColumnRole>> differing = new LinkedHashMap<>();
    for (ColumnRole role : ColumnRole.SCORES) {
      Matcher range = RANGE.matcher(heading(role));
      if (range.find()) {
        // A heading that counts down, as in "10-1", still means that 10 is worst.
        int low = Math.min(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
        int high = Math.max(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
        Scale scale = scales.of(role);
        boolean isScale = low <= 1 && high >= 3;
        stated |= isScale;
        if (isScale && !scale.worded() && high != Math.max(scale.best(), scale.worst())) {
          differing.computeIfAbsent(low + "-" + high, key -> new ArrayList<>()).add(role);
        }
      }
    }
    differing.forEach(
        (scale, roles) ->
            warnings.add(
                new Problem(
                    header.place(),
                    "the headings of %s state the scale %s, but it was read as %s."
                        .formatted(columns(roles), scale, scales.of(roles.get(0))),
                    Fix.set(Setting.SCALE, setting(roles, scale)))));
  }

  /** Looks for a legend by which a lower number is worse, around the table and in its headings. */
  private void checkLegend() {
    Scale severity = scales.of(ColumnRole.SEVERITY);
    if (severity.worded() || severity.best() > severity.worst()) {
      return;
    }
    List<Row> rows = header.firstRows().rows();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      List<String> texts =
          index == header.index()
              ? List.of(heading(ColumnRole.SEVERITY), heading(ColumnRole.OCCURRENCE))
              : index > header.index() && !row.text(layout.column(ColumnRole.SEVERITY)).isEmpty()
                  ? List.of()
                  : List.of(
                      row.texts().stream().filter(text -> !text.isEmpty()).collect(joining(", ")));
      for (String text : texts) {
        String scale = text.length() > MAX_LEGEND ? null : invertedScale(text);
        if (scale != null) {
          stated = true;
          warnings.add(
              new Problem(
                  header.firstRows().place(row),
                  "the legend "
                      + Text.quote(text)
                      + " makes a low score the worst, but high scores were taken as worst.",
                  Fix.say("If it is right, ").and(Fix.set(Setting.SCALE, scale))));
          return;
        }
      }
    }
  }

  private static @Nullable String invertedScale(String text) {
    NavigableMap<Integer, Integer> levels = new TreeMap<>();
    for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
      int level = HeadingVocabulary.openingLevel(entry.group(2));
      if (level > 0) {
        levels.putIfAbsent(Integer.parseInt(entry.group(1)), level);
      }
    }
    boolean inverted =
        levels.size() > 1 && levels.firstEntry().getValue() > levels.lastEntry().getValue();
    // A very high chance of detection rightly scores 1.
    boolean ofDetection =
        inverted
            && HeadingVocabulary.mentions(ColumnRole.DETECTION, text)
            && !HeadingVocabulary.mentions(ColumnRole.SEVERITY, text);
    return inverted && !ofDetection ? levels.lastKey() + "-" + levels.firstKey() : null;
  }
}
