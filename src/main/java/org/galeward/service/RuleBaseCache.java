package org.galeward.service;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Fix;
import org.galeward.method.drools.JobRules;
import org.galeward.method.drools.Strategies;
import org.galeward.plumbing.Sha256;
import org.galeward.service.store.Database;
import org.galeward.service.store.RuleBaseTable;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Stored rule bases and strategy rules made ready to run, and which rule base is active. */
final class RuleBaseCache {
  private static final int CACHED = 64;

  private record Active(long seq, CompiledRuleBase ruleBase) {}

  private final Map<String, CompiledRuleBase> byId = new ConcurrentHashMap<>();
  private final Map<String, Strategies> byHash = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Active> active = new AtomicReference<>();
  private final Strategies strategies;
  private final String strategiesHash;

  private final JobRules jobRules;
  private final String jobRulesHash;

  RuleBaseCache(Strategies strategies, JobRules jobRules) {
    this.strategies = strategies;
    this.jobRules = jobRules;
    strategiesHash = Sha256.hex(strategies.content());
    jobRulesHash = Sha256.hex(jobRules.content());
  }

  String jobRulesHash() {
    return jobRulesHash;
  }

  String strategiesHash() {
    return strategiesHash;
  }

  Assessor assessor(CompiledRuleBase ruleBase) {
    return new Assessor(ruleBase, () -> strategies, () -> jobRules);
  }

  /** Returns the strategy rules of this hash: the running ones, or else those in the archive. */
  Strategies strategies(Database database, String hash) {
    if (hash.equals(strategiesHash)) {
      return strategies;
    }
    return byHash.computeIfAbsent(
        hash,
        key -> {
          RuleBaseTable.StrategyFile file =
              database.read(handle -> new RuleBaseTable(handle).strategies(hash));
          byte[] content = file.content().content();
          if (!Sha256.hex(content).equals(hash)) {
            throw new Refusal(
                Refusal.Reason.CONFLICT,
                "The archived strategy rules do not match their hash, so they were not run.",
                Fix.NONE);
          }
          return Strategies.compile(file.name(), content);
        });
  }

  CompiledRuleBase load(Handle handle, String id) {
    CompiledRuleBase known = byId.get(id);
    return known != null ? known : load(row(handle, id));
  }

  static RuleBaseTable.Version row(Handle handle, String id) {
    return new RuleBaseTable(handle).find(id).orElseThrow(() -> Refusal.notFound("rule base", id));
  }

  CompiledRuleBase load(RuleBaseTable.Version version) {
    if (byId.size() > CACHED) {
      byId.clear();
    }
    return byId.computeIfAbsent(
        version.id(),
        id ->
            CompiledRuleBase.stored(
                id, version.model().text(), version.weights(), version.fcl().text()));
  }

  /** Returns the active rule base as this transaction sees it. */
  CompiledRuleBase active(Handle handle) {
    return load(handle, new RuleBaseTable(handle).active().orElseThrow().ruleBase());
  }

  /** Returns the active rule base as it was last seen, without the database. */
  CompiledRuleBase active() {
    return requireNonNull(active.get()).ruleBase();
  }

  /** Looks at what is committed. A slow look never undoes a later one. */
  void refresh(Database database) {
    Active seen =
        database.read(
            handle -> {
              RuleBaseTable.Activation last = new RuleBaseTable(handle).active().orElseThrow();
              return new Active(last.seq(), load(handle, last.ruleBase()));
            });
    active.updateAndGet(known -> known == null || known.seq() < seen.seq() ? seen : known);
  }
}
