package org.galeward.web;

import static java.util.Comparator.comparing;

import java.time.Instant;
import java.util.List;
import org.galeward.service.Turbines;
import org.jspecify.annotations.Nullable;

/**
 * A turbine, arranged for its page.
 *
 * @param charted the mode whose signals are shown; null if no signal watches any
 * @param stoppages the latest
 * @param changes the latest that were recorded, newest first
 */
public record TurbineView(
    Turbines.Current turbine,
    @Nullable Instant dataEnd,
    AsOf asOf,
    List<JobView> jobs,
    List<ModeView> modes,
    @Nullable ModeView charted,
    @Nullable SignalsView signals,
    List<AlertView> alerts,
    List<StoppageView> stoppages,
    List<ChangeView> changes,
    boolean madeUp) {
  public static final int MAX_ALERTS = 8;

  public List<ModeView> watched() {
    return modes.stream().filter(ModeView::watched).sorted(comparing(ModeView::title)).toList();
  }
}
