package org.galeward.service;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.galeward.service.store.JobOutcome;
import org.galeward.service.store.JobTable;

/** How the closed jobs of one mode, or unmatched message, and one kind ended. */
public record JobTally(
    String farm, String mode, String message, String kind, Map<JobOutcome, Long> outcomes) {
  /** Returns the tallies, the largest first. */
  static List<JobTally> of(List<JobTable.Ending> endings) {
    Map<List<String>, JobTally> tallies = new HashMap<>();
    for (JobTable.Ending ending : endings) {
      tallies
          .computeIfAbsent(
              List.of(ending.farm(), ending.mode(), ending.message(), ending.kind()),
              key ->
                  new JobTally(
                      ending.farm(),
                      ending.mode(),
                      ending.message(),
                      ending.kind(),
                      new EnumMap<>(JobOutcome.class)))
          .outcomes()
          .put(ending.outcome(), ending.jobs());
    }
    return tallies.values().stream()
        .sorted(
            Comparator.comparingLong(JobTally::closed)
                .reversed()
                .thenComparing(JobTally::farm)
                .thenComparing(JobTally::mode)
                .thenComparing(JobTally::message)
                .thenComparing(JobTally::kind))
        .toList();
  }

  public long count(JobOutcome outcome) {
    return outcomes.getOrDefault(outcome, 0L);
  }

  public long closed() {
    return outcomes.values().stream().mapToLong(Long::longValue).sum();
  }

  public long foundFault() {
    return count(JobOutcome.REPAIRED) + count(JobOutcome.REPLACED);
  }
}
