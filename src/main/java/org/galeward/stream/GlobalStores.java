package org.galeward.stream;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.Json;
import org.galeward.json.stream.ActiveRuleBaseJson;
import org.galeward.scada.FleetContext;
import org.galeward.scada.TurbineSummary;
import org.jspecify.annotations.Nullable;

/** One instance's reading of the two global stores, which its tasks share. */
final class GlobalStores {
  private static final System.Logger LOG = System.getLogger(GlobalStores.class.getName());

  /** The fleet as it was last summed. The count rises whenever its present changes. */
  record Snapshot(
      FleetContext present, Map<String, TurbineSummary> turbines, DataSpan span, long count) {}

  private final GradingStream.Settings settings;

  /** The summaries from this instance that widen the fleet's span, and are not in the store yet. */
  private final Map<String, TurbineSummary> underway = new HashMap<>();

  private Snapshot snapshot;
  private long summedAt = Long.MIN_VALUE;
  private byte @Nullable [] published;
  private Assessor assessor;

  GlobalStores(GradingStream.Settings settings) {
    this.settings = settings;
    snapshot =
        new Snapshot(FleetContext.of(settings.scoring(), Map.of()), Map.of(), DataSpan.NONE, 0);
    assessor = settings.assessor();
  }

  /** Returns the fleet, summed anew if the last sum is a refresh old. */
  synchronized Snapshot fleet(KeyValueStore<String, byte[]> store, long now) {
    if (summedAt <= now - settings.refresh().toMillis()) {
      summedAt = now;
      Map<String, TurbineSummary> turbines = new HashMap<>();
      try (KeyValueIterator<String, byte[]> all = store.all()) {
        all.forEachRemaining(entry -> turbines.put(entry.key, StateCodec.summary(entry.value)));
      }
      DataSpan stored = DataSpan.of(turbines.values());
      underway.values().removeIf(summary -> stored.covers(DataSpan.of(summary)));
      turbines.putAll(underway);
      if (!turbines.equals(snapshot.turbines())) {
        sum(turbines);
      }
    }
    return snapshot;
  }

  private void sum(Map<String, TurbineSummary> turbines) {
    FleetContext present = FleetContext.of(settings.scoring(), turbines);
    snapshot =
        new Snapshot(
            present,
            turbines,
            DataSpan.of(turbines.values()),
            snapshot.count() + (present.equals(snapshot.present()) ? 0 : 1));
  }

  /**
   * Counts a summary at once if it widens the fleet's span, and then returns true: the caller must
   * publish it. That spares every other turbine with data of the same time.
   */
  synchronized boolean widen(String name, TurbineSummary summary) {
    if (snapshot.span().covers(DataSpan.of(summary))) {
      return false;
    }
    underway.put(name, summary);
    Map<String, TurbineSummary> turbines = new HashMap<>(snapshot.turbines());
    turbines.put(name, summary);
    sum(turbines);
    return true;
  }

  /** A task starts afresh after an aborted transaction, in which summaries may have been lost. */
  synchronized void doubtUnderway() {
    underway.clear();
    summedAt = Long.MIN_VALUE;
  }

  /** Returns the published rule base. Past an unreadable one, the one before stays in force. */
  synchronized Assessor assessor(KeyValueStore<String, byte[]> store) {
    byte[] value = store.get("active");
    if (value != null && !Arrays.equals(value, published)) {
      published = value;
      CompiledRuleBase ruleBase = read(value);
      assessor = ruleBase == null ? assessor : settings.assessor().under(ruleBase);
    }
    return assessor;
  }

  /** Returns the rule base in a record, or logs why there is none. */
  static @Nullable CompiledRuleBase read(byte[] value) {
    try {
      ActiveRuleBaseJson active = Json.read(value, ActiveRuleBaseJson.class);
      return CompiledRuleBase.stored(active.id(), active.model(), active.weights(), active.fcl());
    } catch (UncheckedIOException | InputException e) {
      String why =
          e instanceof InputException
              ? Text.printable(String.valueOf(e.getMessage()))
              : "it needs version 1, an id, a model, weights and FCL";
      LOG.log(System.Logger.Level.ERROR, "A published rule base was ignored: " + why);
      return null;
    }
  }
}
