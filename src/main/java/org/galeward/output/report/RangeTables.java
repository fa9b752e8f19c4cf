package org.galeward.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;
import org.galeward.method.analysis.GradeRanges;
import org.galeward.method.analysis.GradeRanges.Span;
import org.galeward.method.analysis.Sensitivity;
import org.galeward.output.document.Listing;
import org.galeward.output.document.Page;
import org.galeward.output.format.Json;
import org.galeward.plumbing.LazyLists;

/** The range of each weight over which each mode keeps its grade, as text and as data. */
record RangeTables(Sensitivity result, GradeRanges ranges) {
  void print(Page page) {
    page.heading("Weights over which each grade holds, and the grade beyond");
    page.table(
        new Listing(
            List.of("Id", "Grade", "Severity", "Occurrence", "Detection"),
            LazyLists.of(result.matrix().size(), this::line)));
    page.line(
        "Scanned in steps of "
            + Text.number(GradeRanges.RESOLUTION)
            + ", then bisected. A grade may return further out.");
  }

  private List<Object> line(int place) {
    int row = result.baseline().ranks().at(place);
    List<Object> cells = new ArrayList<>(List.of(id(row), ranges.grade(row)));
    for (Factor factor : Factor.ALL) {
      Span span = ranges.span(row, factor);
      cells.add(
          (span.below() == null ? "" : span.below() + " < ")
              + Text.rounded(span.from(), 4)
              + " to "
              + Text.rounded(span.to(), 4)
              + (span.above() == null ? "" : " < " + span.above()));
    }
    return cells;
  }

  List<Map<String, Object>> records() {
    return LazyLists.of(
        result.matrix().size(),
        row -> {
          Map<String, Object> record = Json.object("id", id(row), "grade", ranges.grade(row));
          for (Factor factor : Factor.ALL) {
            Span span = ranges.span(row, factor);
            record.put(
                factor.key(),
                Json.object(
                    "from",
                    span.from(),
                    "to",
                    span.to(),
                    "below",
                    span.below(),
                    "above",
                    span.above()));
          }
          return record;
        });
  }

  static List<String> headings() {
    return Factor.keys().stream().flatMap(key -> Stream.of(key + "From", key + "To")).toList();
  }

  /** Returns the cells under {@link #headings}. */
  List<Double> bounds(int row) {
    return Factor.ALL.stream()
        .map(factor -> ranges.span(row, factor))
        .flatMap(span -> Stream.of(span.from(), span.to()))
        .toList();
  }

  private String id(int row) {
    return result.matrix().ids().get(row);
  }
}
