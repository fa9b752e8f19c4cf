package org.galeward.output.document;

import java.util.ArrayList;
import java.util.List;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** The first warnings of a run, which its report passes on to those who did not see them. */
public final class Warnings {
  private static final int MAX_KEPT = 100;

  private final List<Problem> kept = new ArrayList<>();
  private long count;

  public static Warnings of(List<Problem> all) {
    Warnings warnings = new Warnings();
    all.forEach(warnings::add);
    return warnings;
  }

  public synchronized void add(Problem warning) {
    if (count++ < MAX_KEPT) {
      kept.add(warning);
    }
  }

  /** The fixes are left out, as they name options and controls that a reader does not have. */
  public synchronized Outline addTo(Outline outline) {
    if (count > 0) {
      outline.fact(
          "The input drew " + Text.count(count, "warning") + ". See the end of the report.");
      outline.heading(count > MAX_KEPT ? "The first " + MAX_KEPT + " warnings" : "Warnings");
      kept.forEach(
          warning -> outline.line(new Problem(warning.place(), warning.cause(), "").toString()));
    }
    return outline;
  }
}
