package org.galeward.stream;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.galeward.fmea.InputException;
import org.galeward.scada.Catalogue;
import org.galeward.scada.ScoringSettings;
import org.galeward.scada.TurbineState;
import org.jspecify.annotations.Nullable;

/** The state of one task's turbines. */
final class TaskStores {
  private final ScoringSettings scoring;
  private final ChunkedStore standings;
  private final ChunkedStore waiting;
  private final ChunkedStore checkpoints;

  TaskStores(ScoringSettings scoring, ProcessorContext<?, ?> context) {
    this.scoring = scoring;
    standings = new ChunkedStore(context.getStateStore(GradingTopology.TURBINES));
    waiting = new ChunkedStore(context.getStateStore(GradingTopology.WAITING));
    checkpoints = new ChunkedStore(context.getStateStore(GradingTopology.CHECKPOINTS));
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>(standings.names());
    names.addAll(waiting.names());
    return names;
  }

  TurbineStanding standing(String name) {
    return TurbineStanding.of(standings.get(name));
  }

  void put(String name, TurbineStanding standing) {
    standings.put(name, standing.bytes());
  }

  /** Adds to a turbine's waiting records. If that is refused, nothing is stored. */
  void feed(String name, Consumer<UnsettledRecords> addition) {
    UnsettledRecords records = records(name, waiting.get(name));
    addition.accept(records);
    if (records.isDue()) {
      TurbineState turbine = checkpoint(name, checkpoints.get(name));
      records.fold(turbine);
      if (records.isFull()) {
        throw new InputException(
            "",
            "the turbine has over "
                + UnsettledRecords.MAX_BYTES
                + " bytes of data within its grace.",
            "Send less, or shorten --grace.");
      }
      checkpoints.put(name, StateCodec.write(turbine::write));
    }
    waiting.put(name, records.bytes());
  }

  /** Returns the turbine with all its data so far, or null if it has sent none. */
  @Nullable TurbineState current(String name) {
    byte[] stored = waiting.get(name);
    if (stored == null) {
      return null;
    }
    TurbineState turbine = checkpoint(name, checkpoints.get(name));
    records(name, stored).drain(turbine);
    return turbine;
  }

  private UnsettledRecords records(String name, byte @Nullable [] stored) {
    Catalogue catalogue = scoring.catalogue();
    return new UnsettledRecords(
        name, catalogue.events(), catalogue.signals().layout().names(), stored);
  }

  private TurbineState checkpoint(String name, byte @Nullable [] stored) {
    return stored == null
        ? TurbineState.start(scoring, name, alert -> {})
        : StateCodec.read(stored, in -> TurbineState.read(scoring, name, in));
  }

  /** Removes all of a turbine, and returns it for {@link #adopt}. */
  byte[] release(String name) {
    return StateCodec.write(
        out -> {
          for (ChunkedStore store : List.of(standings, waiting, checkpoints)) {
            StateCodec.writeBytes(store.get(name), out);
            store.put(name, null);
          }
        });
  }

  /** Keeps a chunk of what another task has released, and returns the whole after its last. */
  byte @Nullable [] gather(String name, Router.Origin origin, byte[] chunk) {
    String key = ChunkedStore.beside(name, "from " + origin.partition());
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    whole.writeBytes(requireNonNullElse(checkpoints.get(key), new byte[0]));
    whole.writeBytes(chunk);
    boolean last = origin.offset() == 0;
    checkpoints.put(key, last ? null : whole.toByteArray());
    return last ? whole.toByteArray() : null;
  }

  /**
   * Joins what another task has released to what is here. Returns false if both had summed events,
   * or both signals, as then only the later part can be kept.
   */
  boolean adopt(String name, byte[] released) {
    return StateCodec.read(
        released,
        in -> {
          TurbineStanding standing = standing(name);
          standing.adopt(TurbineStanding.of(StateCodec.readBytes(in)));
          put(name, standing);
          byte[] records = StateCodec.readBytes(in);
          return records == null
              || adopt(name, records(name, records), checkpoint(name, StateCodec.readBytes(in)));
        });
  }

  private boolean adopt(String name, UnsettledRecords theirRecords, TurbineState theirs) {
    TurbineState ours = checkpoint(name, checkpoints.get(name));
    List<TurbineState> both = List.of(ours, theirs);
    Comparator<@Nullable Instant> order = Comparator.nullsFirst(Comparator.naturalOrder());
    TurbineState sampled =
        order.compare(ours.monitor().last(), theirs.monitor().last()) > 0 ? ours : theirs;
    TurbineState logged =
        order.compare(ours.log().latest(), theirs.log().latest()) > 0 ? ours : theirs;
    TurbineState joined = new TurbineState(scoring, logged.log(), sampled.monitor());
    UnsettledRecords records = records(name, waiting.get(name));
    boolean whole =
        records.adopt(theirRecords, joined)
            && both.stream().anyMatch(part -> part.monitor().last() == null)
            && both.stream().anyMatch(part -> part.log().latest() == null);
    checkpoints.put(name, StateCodec.write(joined::write));
    waiting.put(name, records.bytes());
    return whole;
  }
}
