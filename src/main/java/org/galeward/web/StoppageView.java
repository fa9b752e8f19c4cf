package org.galeward.web;

import java.util.List;
import org.galeward.fmea.Findings;
import org.galeward.scada.events.ListedStoppage;
import org.galeward.service.store.StoppageTable;
import org.galeward.service.store.TurbineId;

/**
 * A stoppage as the pages list it.
 *
 * @param mode its mode's title; empty if it has none
 */
public record StoppageView(TurbineId turbine, ListedStoppage stoppage, String mode) {
  static List<StoppageView> of(List<StoppageTable.Entry> entries, ModeTitles titles) {
    return entries.stream()
        .map(
            entry ->
                new StoppageView(
                    entry.turbineId(),
                    entry.stoppage(),
                    entry.stoppage().mode().isEmpty()
                        ? ""
                        : titles.of(entry.turbineId().farm(), entry.stoppage().mode())))
        .toList();
  }

  public boolean isFault() {
    return stoppage.kind() != ListedStoppage.Kind.PLANNED_OR_EXTERNAL;
  }

  public String length() {
    if (stoppage.open()) {
      return "No end logged";
    }
    return stoppage.end() == null ? "Logbook entry" : Findings.hours(stoppage.hours());
  }
}
