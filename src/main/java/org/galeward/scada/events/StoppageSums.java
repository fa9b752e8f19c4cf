package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.scada.events.LogTally.Count;
import org.jspecify.annotations.Nullable;

/** Running sums of stoppages and events. */
final class StoppageSums {
  static final int MAX_MESSAGES = 200;

  private final Map<String, ModeTally> modes = new TreeMap<>();
  private final Map<String, ModeTally> unmatched = new TreeMap<>();
  private final Map<String, Long> counts = new TreeMap<>();

  private final RecentFaults recent = new RecentFaults();

  RecentFaults recent() {
    return recent;
  }

  long count(Count count) {
    return counts.getOrDefault(count.label(), 0L);
  }

  /** Returns whether anything summed here had an end. */
  boolean hasEnds() {
    return count(Count.RUNNING) > 0
        || Stream.concat(modes.values().stream(), unmatched.values().stream())
            .anyMatch(sum -> sum.timed() > 0);
  }

  void count(Count count, long more) {
    if (more > 0) {
      counts.merge(count.label(), more, Long::sum);
    }
  }

  void warning(String mode) {
    modes.merge(mode, ModeTally.WARNING, ModeTally::plus);
  }

  void add(Stoppage stoppage) {
    Stoppage.Cause cause = stoppage.cause();
    ModeTally tally = stoppage.tally();

    count(cause.fault() ? Count.FAULTS : Count.EXCUSED, tally.stoppages());
    if (cause.fault() && cause.mode().isEmpty()) {
      count(Count.UNMATCHED, 1);
      addUnmatched(cause.message(), tally);
    } else if (cause.fault()) {
      modes.merge(cause.mode(), tally, ModeTally::plus);
    }
  }

  void add(StoppageSums other) {
    other.modes.forEach((id, tally) -> modes.merge(id, tally, ModeTally::plus));
    other.unmatched.forEach(this::addUnmatched);
    other.counts.forEach((label, count) -> counts.merge(label, count, Long::sum));
    recent.addAll(other.recent);
  }

  private void addUnmatched(String message, ModeTally tally) {
    boolean room = unmatched.size() < MAX_MESSAGES || unmatched.containsKey(message);
    unmatched.merge(room ? message : Unmatched.OTHER, tally, ModeTally::plus);
  }

  LogTally tally(@Nullable Instant first, @Nullable Instant last, boolean givesEnds) {
    Map<String, Long> ordered = new LinkedHashMap<>();
    for (Count count : Count.values()) {
      ordered.compute(count.label(), (label, none) -> counts.get(label));
    }
    List<Unmatched> rows = new ArrayList<>();
    unmatched.forEach(
        (message, sum) -> rows.add(new Unmatched(message, sum.stoppages(), sum.downtimeHours())));
    rows.sort(Unmatched.ORDER);
    return new LogTally(modes, first, last, ordered, rows, givesEnds);
  }

  StoppageSums copy() {
    StoppageSums copy = new StoppageSums();
    copy.modes.putAll(modes);
    copy.unmatched.putAll(unmatched);
    copy.counts.putAll(counts);
    copy.recent.addAll(recent);
    return copy;
  }

  void write(DataOutput out) throws IOException {
    EventStateFormat.writeMap(modes, out, ModeTally::write);
    EventStateFormat.writeMap(unmatched, out, ModeTally::write);
    EventStateFormat.writeMap(counts, out, EventStateFormat::writeLong);
    recent.write(out);
  }

  static StoppageSums read(DataInput in, int version) throws IOException {
    StoppageSums ledger = new StoppageSums();
    ledger.modes.putAll(EventStateFormat.readMap(in, ModeTally::read));
    ledger.unmatched.putAll(EventStateFormat.readMap(in, ModeTally::read));
    ledger.counts.putAll(EventStateFormat.readMap(in, DataInput::readLong));
    if (version > 1) {
      ledger.recent.readFrom(in);
    }
    return ledger;
  }
}
