package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.json.AssessmentJson;
import org.galeward.json.Json;
import org.galeward.json.RuleBaseJson;
import org.galeward.json.stream.GradeChangeJson;
import org.galeward.json.stream.TurbineAssessmentJson;
import org.galeward.plumbing.LazyLists;
import org.galeward.plumbing.Sha256;
import org.galeward.scada.TurbineState;
import org.galeward.scada.TurbineSummary;
import org.jspecify.annotations.Nullable;

/** One task's turbines: their stores, and the records that their changes give. */
final class TaskStores {
  private final GradingStream.Settings settings;
  private final ProcessorContext<byte[], byte[]> context;
  private final GlobalStores view;
  private final KeyValueStore<String, byte[]> standings;
  private final KeyValueStore<String, byte[]> waiting;
  private final KeyValueStore<String, byte[]> checkpoints;
  private final KeyValueStore<String, byte[]> summaries;
  private final KeyValueStore<String, byte[]> ruleBase;
  private final List<String> signals;
  private final String strategies;

  TaskStores(
      GradingStream.Settings settings,
      GlobalStores view,
      ProcessorContext<byte[], byte[]> context) {
    this.settings = settings;
    this.view = view;
    this.context = context;
    standings = context.getStateStore(GradingTopology.TURBINES);
    waiting = context.getStateStore(GradingTopology.WAITING);
    checkpoints = context.getStateStore(GradingTopology.CHECKPOINTS);
    summaries = context.getStateStore(GradingTopology.SUMMARIES);
    ruleBase = context.getStateStore(GradingTopology.RULE_BASE);
    signals = settings.scoring().catalogue().signals().layout().names();
    strategies = Sha256.hex(settings.assessor().strategies().content());
  }

  GlobalStores.Snapshot fleet() {
    return view.fleet(summaries, context.currentSystemTimeMs());
  }

  Assessor assessor() {
    return view.assessor(ruleBase);
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (KeyValueStore<String, byte[]> store : List.of(standings, waiting)) {
      try (KeyValueIterator<String, byte[]> all = store.all()) {
        all.forEachRemaining(entry -> names.add(entry.key));
      }
    }
    return names;
  }

  /** Adds to a turbine's waiting records. If that is refused, nothing is stored. */
  void feed(String name, Consumer<UnsettledRecords> addition) {
    UnsettledRecords records = records(name, waiting.get(name));
    addition.accept(records);
    if (records.isDue()) {
      TurbineState turbine = checkpoint(name);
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

  private UnsettledRecords records(String name, byte @Nullable [] stored) {
    return new UnsettledRecords(name, settings.scoring().catalogue().events(), signals, stored);
  }

  private TurbineState checkpoint(String name) {
    byte[] stored = checkpoints.get(name);
    return stored == null
        ? TurbineState.start(settings.scoring(), name, alert -> {})
        : StateCodec.read(stored, in -> TurbineState.read(settings.scoring(), name, in));
  }

  /** Returns the turbine with all its data so far, or null if it has sent none. */
  private @Nullable TurbineState current(String name) {
    byte[] stored = waiting.get(name);
    if (stored == null) {
      return null;
    }
    TurbineState turbine = checkpoint(name);
    records(name, stored).drain(turbine);
    return turbine;
  }

  void post(String name, List<FailureMode> modes, @Nullable Instant time) {
    TurbineStanding standing = TurbineStanding.of(standings.get(name));
    standing.post(modes, time, settings.grace());
    boolean scoredByData =
        fleet().turbines().containsKey(name)
            || !standing.posted.keySet().containsAll(standing.grades.keySet());
    publish(name, standing, scoredByData ? current(name) : null);
    standings.put(name, standing.bytes());
  }

  /**
   * Tells the fleet of a turbine, and grades it. Totals that lack the turbine's own stoppages would
   * give a grade that lasts only a moment, so unless forced it waits for them, and returns false.
   */
  boolean refresh(String name, boolean force) {
    TurbineState turbine = current(name);
    if (turbine != null) {
      TurbineSummary summary = TurbineSummary.of(turbine);
      TurbineSummary counted = fleet().turbines().get(name);
      if (!summary.equals(counted)) {
        send(GradingTopology.FLEET, name, StateCodec.write(summary));
      }
      if (counted == null || (!force && !counted.tally().modes().equals(summary.tally().modes()))) {
        return false;
      }
    }
    TurbineStanding standing = TurbineStanding.of(standings.get(name));
    if (publish(name, standing, turbine)) {
      standings.put(name, standing.bytes());
    }
    return true;
  }

  private boolean publish(String name, TurbineStanding standing, @Nullable TurbineState turbine) {
    Assessor assessor = assessor();
    CompiledRuleBase ruleBase = assessor.ruleBase();
    List<FailureMode> derived =
        turbine == null ? List.of() : fleet().present().scores(settings.scoring(), name, turbine);
    List<Assessment> graded =
        assessor.assess(ruleBase.riskier(List.copyOf(standing.posted.values()), derived));
    Instant dataAt = turbine == null ? null : turbine.latest();
    byte[] json =
        Json.bytes(
            new TurbineAssessmentJson(
                name,
                dataAt,
                RuleBaseJson.of(ruleBase.id(), ruleBase.rules()),
                strategies,
                LazyLists.map(graded, AssessmentJson::of)));
    String hash = Sha256.hex(json);
    if (hash.equals(standing.said)) {
      return false;
    }
    if (json.length > GradingTopology.MAX_OUTPUT) {
      throw new InputException(
          "",
          "the turbine's assessment would have "
              + json.length
              + " bytes, and the limit is "
              + GradingTopology.MAX_OUTPUT
              + ".",
          "Give it fewer modes.");
    }
    standing.said = hash;
    send(GradingTopology.ASSESSMENTS, name, json);
    for (Assessment one : graded) {
      String previous = standing.grades.put(one.id(), one.grade().name());
      if (!one.grade().name().equals(previous)) {
        GradeChangeJson change =
            new GradeChangeJson(
                name,
                one.id(),
                previous,
                one.grade().name(),
                one.risk(),
                one.strategy(),
                new GradeChangeJson.RuleBaseId(ruleBase.id()),
                dataAt);
        send(GradingTopology.CHANGES, name, Json.bytes(change));
      }
    }
    return true;
  }

  private void send(String sink, String name, byte[] value) {
    context.forward(new Record<>(name.getBytes(UTF_8), value, context.currentSystemTimeMs()), sink);
  }
}
