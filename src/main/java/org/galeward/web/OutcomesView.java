package org.galeward.web;

import java.util.List;
import org.galeward.service.JobTally;
import org.galeward.service.store.JobOutcome;

/** How the closed jobs ended, for each mode and kind. */
public record OutcomesView(List<JobTally> tallies, ModeTitles titles) {
  public long count(JobOutcome outcome) {
    return tallies.stream().mapToLong(tally -> tally.count(outcome)).sum();
  }

  public long closed() {
    return tallies.stream().mapToLong(JobTally::closed).sum();
  }

  public long foundFault() {
    return tallies.stream().mapToLong(JobTally::foundFault).sum();
  }

  public String subject(JobTally tally) {
    if (!tally.mode().isEmpty()) {
      return titles.of(tally.farm(), tally.mode());
    }
    return tally.message().isEmpty() ? "The whole turbine" : tally.message();
  }
}
