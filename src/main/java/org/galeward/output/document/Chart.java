package org.galeward.output.document;

import org.galeward.json.report.ChartJson;

/**
 * A chart of the riskiest modes. Its figures also stand in a table of the same report.
 *
 * @param kind the name under which {@code reports.js} draws it
 * @param rows how many modes it stacks, which sets its height; 0 for the usual height
 */
public record Chart(String kind, String title, String caption, ChartJson values, int rows) {
  /** Returns the style class that gives the height. */
  public String size() {
    return rows > 12 ? "tall" : rows > 0 && rows < 5 ? "short" : "";
  }
}
