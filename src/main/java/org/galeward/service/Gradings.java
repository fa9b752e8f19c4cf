package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.galeward.assess.Assessor;
import org.galeward.assess.Grading;
import org.galeward.config.ModelFile;
import org.galeward.fcl.Fcl;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Text;
import org.galeward.inference.Grader;
import org.galeward.rulebase.Model;
import org.galeward.rulebase.RuleBase;
import org.galeward.store.Database;
import org.galeward.store.RuleBaseTable;
import org.galeward.strategy.Strategies;
import org.galeward.weights.Weights;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Stored rule bases and strategy rules made ready to run, and which rule base is active. */
final class Gradings {
  private static final int CACHED = 256;

  private record Active(long seq, Grading grading) {}

  private final Map<String, Grading> byId = new ConcurrentHashMap<>();
  private final Map<String, Strategies> byHash = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Active> active = new AtomicReference<>();
  private final Strategies strategies;
  private final String strategiesHash;

  Gradings(Strategies strategies) {
    this.strategies = strategies;
    strategiesHash = Grading.hash(strategies.content());
  }

  String strategiesHash() {
    return strategiesHash;
  }

  Assessor assessor(Grading grading) {
    return new Assessor(grading, () -> strategies);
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
          if (!Grading.hash(content).equals(hash)) {
            throw new Refusal(
                409, "The archived strategy rules do not match their hash, so they were not run.");
          }
          return Strategies.compile(file.name(), content);
        });
  }

  Grading load(Handle handle, String id) {
    Grading known = byId.get(id);
    return known != null
        ? known
        : load(
            new RuleBaseTable(handle)
                .find(id)
                .orElseThrow(() -> Refusal.notFound("rule base", id)));
  }

  /** The stored FCL is what runs, whatever a later release would write from the same model. */
  Grading load(RuleBaseTable.Version version) {
    if (byId.size() > CACHED) {
      byId.clear();
    }
    return byId.computeIfAbsent(
        version.id(),
        id -> {
          Model model = ModelFile.parse(id, new String(version.model().content(), UTF_8));
          Model weighed =
              weights(model).equals(version.weights())
                  ? model
                  : model.withWeights(Weights.parse(version.weights()));
          String fcl = new String(version.fcl().content(), UTF_8);
          return new Grading(id, fcl, Grader.of(Fcl.parse(id, fcl)), RuleBase.of(weighed));
        });
  }

  static String weights(Model model) {
    return Factor.ALL.stream()
        .map(factor -> Text.number(model.weights().get(factor)))
        .collect(joining(","));
  }

  /** Returns the active rule base as this transaction sees it. */
  Grading active(Handle handle) {
    return load(handle, new RuleBaseTable(handle).active().orElseThrow().ruleBase());
  }

  /** Returns the active rule base as it was last seen, without the database. */
  Grading active() {
    return requireNonNull(active.get()).grading();
  }

  /** Looks at what is committed. A slow look never undoes a later one. */
  Grading refresh(Database database) {
    Active seen =
        database.read(
            handle -> {
              RuleBaseTable.Activation last = new RuleBaseTable(handle).active().orElseThrow();
              return new Active(last.seq(), load(handle, last.ruleBase()));
            });
    active.updateAndGet(known -> known == null || known.seq() < seen.seq() ? seen : known);
    return seen.grading();
  }
}
