package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.RaisedJob;
import org.galeward.json.AssessmentJson;
import org.galeward.json.JobJson;
import org.galeward.json.Json;
import org.galeward.json.RuleBaseJson;
import org.galeward.json.StoredModeJson;
import org.galeward.json.stream.GradeChangeJson;
import org.galeward.json.stream.TurbineAssessmentJson;
import org.galeward.plumbing.Sha256;
import org.galeward.scada.FleetContext;
import org.galeward.scada.TurbineState;
import org.galeward.scada.TurbineSummary;
import org.galeward.scada.events.LogTally;
import org.jspecify.annotations.Nullable;

/** Grades one task's turbines, and decides when each result is written. */
final class TurbineGrader {
  private static final int MAX_WAITS = 2;

  private final GradingStream.Settings settings;
  private final GlobalStores view;
  private final TaskStores states;
  private final Backlog backlog;
  private final ProcessorContext<byte[], byte[]> context;
  private final KeyValueStore<String, byte[]> summaries;
  private final KeyValueStore<String, byte[]> ruleBase;
  private final String strategies;

  /** The turbines for the next round, with how many rounds each has waited for the totals. */
  private final Map<String, Integer> touched = new HashMap<>();

  /** The summaries that have been sent, and are not in the totals yet. */
  private final Map<String, TurbineSummary> sent = new HashMap<>();

  /** Since when each turbine has had a slight change that is not written. */
  private final Map<String, Long> slightSince = new HashMap<>();

  /** Since when each of a turbine's new jobs has waited for the backlog. */
  private final Map<String, Map<Integer, Long>> heldSince = new HashMap<>();

  private String swept = "";

  TurbineGrader(
      GradingStream.Settings settings,
      GlobalStores view,
      TaskStores states,
      Backlog backlog,
      ProcessorContext<byte[], byte[]> context) {
    this.settings = settings;
    this.view = view;
    this.states = states;
    this.backlog = backlog;
    this.context = context;
    summaries = context.getStateStore(GradingTopology.SUMMARIES);
    ruleBase = context.getStateStore(GradingTopology.RULE_BASE);
    strategies = Sha256.hex(settings.assessor().strategies().content());
    view.doubtUnderway();
  }

  private long now() {
    return context.currentSystemTimeMs();
  }

  private GlobalStores.Snapshot fleet() {
    return view.fleet(summaries, now());
  }

  void touch(String name) {
    touched.putIfAbsent(name, 0);
  }

  /** Returns the turbines that a round must look at. */
  Set<String> nextRound() {
    String basis = fleet().count() + " " + view.assessor(ruleBase).ruleBase().id();
    if (!basis.equals(swept)) {
      swept = basis;
      return states.names();
    }
    Set<String> due = new HashSet<>(touched.keySet());
    slightSince.keySet().stream().filter(this::mustCatchUp).forEach(due::add);
    return due;
  }

  private boolean mustCatchUp(String name) {
    return now() - slightSince.getOrDefault(name, now()) >= settings.catchUp().toMillis();
  }

  void post(String name, List<FailureMode> modes, @Nullable Instant time) {
    TurbineStanding standing = states.standing(name);
    standing.post(modes, time, settings.grace());
    boolean scoredByData =
        fleet().turbines().containsKey(name)
            || !standing.posted.keySet().containsAll(standing.grades.keySet());
    publish(name, standing, scoredByData ? states.current(name) : null, true);
    states.put(name, standing);
  }

  /**
   * Tells the fleet of a turbine, and grades it. Totals that lack the turbine's own stoppages would
   * give a grade that lasts only a moment, so it waits a few rounds for them.
   */
  void refresh(String name) {
    int waits = requireNonNullElse(touched.remove(name), 0);
    boolean overdue = mustCatchUp(name);
    Long slight = slightSince.remove(name);
    TurbineState turbine = states.current(name);
    if (turbine != null
        && !tellFleet(name, TurbineSummary.of(turbine))
        && (waits < MAX_WAITS || !fleet().turbines().containsKey(name))) {
      touched.put(name, waits + 1);
      return;
    }
    TurbineStanding standing = states.standing(name);
    if (publish(name, standing, turbine, overdue)) {
      states.put(name, standing);
    } else if (slight != null) {
      slightSince.replace(name, slight);
    }
  }

  /** Publishes a summary if it would change the totals. Returns whether they have its stoppages. */
  private boolean tellFleet(String name, TurbineSummary summary) {
    TurbineSummary counted = fleet().turbines().get(name);
    boolean known =
        counted != null
            && isSameTally(counted.tally(), summary.tally())
            && DataSpan.of(summary).covers(DataSpan.of(counted));
    TurbineSummary underway = sent.remove(name);
    // A tally can return to the counted one while another is on its way.
    boolean superseded = underway != null && !isSameTally(underway.tally(), summary.tally());
    if (known ? view.widen(name, summary) || superseded : !summary.equals(underway)) {
      send(GradingTopology.FLEET, name, StateCodec.write(summary));
    }
    if (!known) {
      sent.put(name, summary);
    }
    return known;
  }

  private static boolean isSameTally(LogTally one, LogTally other) {
    return one.modes().equals(other.modes())
        && one.givesEnds() == other.givesEnds()
        && (one.first() == null) == (other.first() == null);
  }

  /** Returns whether it wrote an assessment, and so changed the standing. */
  private boolean publish(
      String name, TurbineStanding standing, @Nullable TurbineState turbine, boolean evenIfSlight) {
    TurbineAssessmentJson result = assess(name, List.copyOf(standing.posted.values()), turbine);
    Gist gist = Gist.of(result);
    byte[] json = Json.bytes(result);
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
    if (awaitsBacklog(result, gist.jobsBeyond(standing.gist))) {
      touch(name);
      return false;
    }
    String hash = Sha256.hex(json);
    if (hash.equals(standing.said)) {
      return false;
    }
    if (!evenIfSlight && gist.isCloseTo(standing.gist)) {
      slightSince.putIfAbsent(name, now());
      return false;
    }
    standing.said = hash;
    standing.gist = gist;
    send(GradingTopology.ASSESSMENTS, name, json);
    for (AssessmentJson mode : result.assessments()) {
      String previous = standing.grades.put(mode.id(), mode.grade());
      if (!mode.grade().equals(previous)) {
        GradeChangeJson change =
            new GradeChangeJson(
                name,
                mode.id(),
                previous,
                mode.grade(),
                mode.risk(),
                mode.strategy(),
                new GradeChangeJson.RuleBaseId(result.ruleBase().id()),
                result.dataAt(),
                result.farm());
        send(GradingTopology.CHANGES, name, Json.bytes(change));
      }
    }
    return true;
  }

  /**
   * In a backlog some partitions run ahead, and the turbines of the others seem silent, or still
   * stopped. So one that lies behind the fleet gets no new job until what Kafka held has been read.
   */
  private boolean awaitsBacklog(TurbineAssessmentJson result, List<Integer> newJobs) {
    Map<Integer, Long> before = requireNonNullElse(heldSince.remove(result.turbine()), Map.of());
    Instant dataAt = result.dataAt();
    Instant at = result.at();
    if (newJobs.isEmpty() || at == null || (dataAt != null && !dataAt.isBefore(at))) {
      return false;
    }
    Map<Integer, Long> since = new HashMap<>();
    newJobs.forEach(job -> since.put(job, before.getOrDefault(job, now())));
    heldSince.put(result.turbine(), since);
    return backlog.reachesBackTo(Collections.max(since.values()), now());
  }

  private TurbineAssessmentJson assess(
      String name, List<FailureMode> posted, @Nullable TurbineState turbine) {
    Assessor assessor = view.assessor(ruleBase);
    CompiledRuleBase rules = assessor.ruleBase();
    FleetContext present = fleet().present();
    List<FailureMode> derived =
        turbine == null ? List.of() : present.scores(settings.scoring(), name, turbine);
    List<FailureMode> merged = rules.riskier(posted, derived);
    List<FailureMode> outranked =
        posted.isEmpty()
            ? List.of()
            : derived.stream().filter(mode -> !merged.contains(mode)).toList();
    Assessor.Outcome outcome = assessor.outcome(merged);
    List<RaisedJob> jobs =
        outranked.isEmpty()
            ? outcome.jobs()
            : assessor.jobs(Assessor.withEvidence(merged, outranked));
    return new TurbineAssessmentJson(
        name,
        turbine == null ? null : turbine.latest(),
        RuleBaseJson.of(rules.id(), rules.rules()),
        strategies,
        outcome.assessments().stream().map(AssessmentJson::of).toList(),
        settings.farm(),
        turbine == null ? null : present.now(),
        jobs.stream().map(JobJson::of).toList(),
        outranked.isEmpty() ? null : outranked.stream().map(StoredModeJson::of).toList());
  }

  private void send(String sink, String name, byte[] value) {
    context.forward(new Record<>(name.getBytes(UTF_8), value, now()), sink);
  }
}
