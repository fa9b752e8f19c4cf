package org.galeward.scada.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one turbine's log adds up to.
 *
 * @param modes by id, without those that the log never mentions
 * @param first the first start of an event in the period; null if there is none
 * @param counts what became of the events and the stoppages, by {@link Count#label}, without zeros
 * @param unmatched the most downtime first
 * @param givesEnds whether the log has ever given an end, or said that the turbine runs again
 */
public record LogTally(
    Map<String, ModeTally> modes,
    @Nullable Instant first,
    @Nullable Instant last,
    Map<String, Long> counts,
    List<Unmatched> unmatched,
    boolean givesEnds) {
  /** The tally of a turbine without events. */
  public static final LogTally EMPTY =
      new LogTally(Map.of(), null, null, Map.of(), List.of(), false);

  /** What is counted. Each event read is in exactly one of the eight counts that follow it. */
  public enum Count {
    READ("events read"),
    REPEATS("repeats"),
    OUTSIDE("outside the period"),
    STOPS("stops"),
    ENTRIES("logbook entries"),
    WARNINGS("warnings"),
    RUNNING("running again"),
    REPAIRS("repairs"),
    NEITHER("neither stop nor warning"),
    OPEN_STOPS("open stops"),
    FAULTS("fault stoppages"),
    UNMATCHED("unmatched stoppages"),
    EXCUSED("planned or external stoppages");

    private final String label;

    Count(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public LogTally {
    modes = Collections.unmodifiableMap(new TreeMap<>(modes));
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    unmatched = List.copyOf(unmatched);
  }

  public ModeTally mode(String id) {
    return modes.getOrDefault(id, ModeTally.NONE);
  }

  public long count(Count count) {
    return counts.getOrDefault(count.label(), 0L);
  }

  public void write(DataOutput out) throws IOException {
    EventStateFormat.writeVersion(out);
    EventStateFormat.writeMap(modes, out, ModeTally::write);
    EventStateFormat.writeTime(first, out);
    EventStateFormat.writeTime(last, out);
    EventStateFormat.writeMap(counts, out, EventStateFormat::writeLong);
    EventStateFormat.writeList(
        unmatched,
        out,
        (row, to) -> {
          EventStateFormat.writeText(row.message(), to);
          to.writeLong(row.count());
          to.writeDouble(row.downtimeHours());
        });
    out.writeBoolean(givesEnds);
  }

  public static LogTally read(DataInput in) throws IOException {
    int version = EventStateFormat.readVersion(in);
    Map<String, ModeTally> modes = EventStateFormat.readMap(in, ModeTally::read);
    return new LogTally(
        modes,
        EventStateFormat.readTime(in),
        EventStateFormat.readTime(in),
        EventStateFormat.readMap(in, DataInput::readLong),
        EventStateFormat.readList(
            in,
            from ->
                new Unmatched(EventStateFormat.readText(from), from.readLong(), from.readDouble())),
        version > 1 ? in.readBoolean() : modes.values().stream().anyMatch(sum -> sum.timed() > 0));
  }
}
