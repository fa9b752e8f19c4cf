package org.galeward.web;

import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A mode with the scores that the user is trying.
 *
 * @param stored the mode as the fleet has it, if it does
 * @param why null if the scores cannot be graded, because of the problems
 * @param elsewhere the riskiest mode of each study and turbine
 */
public record WhyView(
    FailureMode mode,
    @Nullable FailureMode stored,
    @Nullable Explanation why,
    List<Problem> problems,
    ModeSource source,
    List<Section.Link> elsewhere) {
  public String title() {
    return ModeSource.title(mode);
  }
}
