package org.galeward.service;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.RuleBaseImpact;
import org.galeward.service.store.Attribution;
import org.galeward.service.store.AuditTable;
import org.galeward.service.store.FarmFilter;
import org.galeward.service.store.RuleBaseTable;
import org.jdbi.v3.core.Handle;

/** The versions of the rule base. They are immutable, and exactly one is active. */
public final class RuleBases {
  /** How often an instance looks for an activation by another. */
  static final Duration POLL = Duration.ofMillis(200);

  /** A stored rule base, with its activations, newest first. */
  public record Version(
      CompiledRuleBase ruleBase,
      String model,
      Instant createdAt,
      String createdBy,
      boolean active,
      List<RuleBaseTable.Activation> activations) {}

  /** A page of versions, newest first, and the id of the active one at that moment. */
  public record Listed(String active, Paging.Slice<Version> versions) {}

  public record Created(Version version, boolean isNew) {}

  public record Activated(Version version, String previous, int gradesChanged) {}

  private final Service service;
  private final RuleBaseCache cache;

  RuleBases(Service service, RuleBaseCache cache) {
    this.service = service;
    this.cache = cache;
  }

  /** Returns the active rule base, without waiting for the database. */
  public CompiledRuleBase active() {
    return cache.active();
  }

  /**
   * Stores a version that is not yet active. A model that means the same as a stored one gets that.
   */
  public <A> A create(Caller<Created, A> caller, RuleBaseDraft draft) {
    return service.write(
        caller,
        handle -> {
          boolean isNew = new RuleBaseTable(handle).add(draft.row(service.now(), caller.name()));
          return new Created(find(handle, draft.ruleBase().id()), isNew);
        });
  }

  public Version find(String id) {
    return service.database().read(handle -> find(handle, id));
  }

  private Version find(Handle handle, String id) {
    return version(handle, RuleBaseCache.row(handle, id));
  }

  private Version version(Handle handle, RuleBaseTable.Version row) {
    return new Version(
        cache.load(row),
        row.model().text(),
        row.createdAt(),
        row.createdBy(),
        cache.active(handle).id().equals(row.id()),
        new RuleBaseTable(handle).activations(row.id()));
  }

  public Listed list(Paging paging) {
    long before = paging.before();
    return service
        .database()
        .read(
            handle -> {
              List<RuleBaseTable.Version> rows =
                  new RuleBaseTable(handle).page(before, paging.limit() + 1);
              return new Listed(
                  cache.active(handle).id(),
                  paging.slice(rows, RuleBaseTable.Version::seq, row -> version(handle, row)));
            });
  }

  /** Returns the rules and the current grades that would change under a stored version. */
  public RuleBaseImpact impact(String id) {
    return impact(find(id).ruleBase());
  }

  public RuleBaseImpact impact(CompiledRuleBase other) {
    return service.read(handle -> FleetImpact.of(service, handle, cache.active(handle), other));
  }

  /** Switches to a version, and regrades every turbine in the same transaction. */
  public <A> A activate(Caller<Activated, A> caller, String id, Attribution attribution) {
    service.scope().requireEveryFarm("A change of rule base");
    service.settling().beforeReading(FarmFilter.ALL);
    A answer =
        service.write(
            caller,
            handle -> {
              String previous = cache.active(handle).id();
              if (!previous.equals(cache.load(handle, id).id())) {
                new RuleBaseTable(handle).activate(id, service.now(), caller.name(), attribution);
                new AuditTable(handle)
                    .add(
                        new AuditTable.Entry(
                            0,
                            service.now(),
                            caller.name(),
                            AuditTable.Action.ACTIVATE,
                            null,
                            null,
                            "Activated the rule base " + id + " in place of " + previous + ".",
                            0,
                            0,
                            attribution.name(),
                            attribution.reason()));
              }
              int gradesChanged = service.turbines().regrade(handle, "activation");
              return new Activated(find(handle, id), previous, gradesChanged);
            });
    service.refresh();
    if (service.database().isShared()) {
      // By the time the caller hears of it, every other instance has looked.
      try {
        Thread.sleep(2 * POLL.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    return answer;
  }
}
