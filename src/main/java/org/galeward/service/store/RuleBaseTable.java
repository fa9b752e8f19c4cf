package org.galeward.service.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** Rule bases, their activations and the archive of strategy rules. Rows are only ever added. */
public record RuleBaseTable(Handle handle) {
  private static final RowMapper<Version> VERSION = ConstructorMapper.of(Version.class);
  private static final RowMapper<Activation> ACTIVATION = ConstructorMapper.of(Activation.class);

  /** A rule base, with the model file that it was made from. */
  public record Version(
      long seq,
      String id,
      Gzipped model,
      String weights,
      Gzipped fcl,
      Instant createdAt,
      String createdBy) {}

  public record Activation(
      long seq,
      String ruleBase,
      Instant activatedAt,
      String activatedBy,
      @Nullable String name,
      @Nullable String reason) {}

  public record StrategyFile(String hash, String name, Gzipped content) {}

  /** Adds the version, unless its id is there, and returns whether it was new. */
  public boolean add(Version version) {
    return handle.execute(
            "INSERT INTO rule_base (id, model, weights, fcl, created_at, created_by) VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO NOTHING",
            version.id(),
            version.model(),
            version.weights(),
            version.fcl(),
            version.createdAt(),
            version.createdBy())
        == 1;
  }

  public Optional<Version> find(String id) {
    return handle
        .select("SELECT * FROM rule_base WHERE id = ?", Columns.key(id))
        .map(VERSION)
        .findOne();
  }

  /** Returns the versions before a cursor, newest first. */
  public List<Version> page(long before, int limit) {
    return handle
        .select("SELECT * FROM rule_base WHERE seq < ? ORDER BY seq DESC LIMIT ?", before, limit)
        .map(VERSION)
        .list();
  }

  public void activate(String id, Instant at, String by, Attribution attribution) {
    handle.execute(
        "INSERT INTO activation (rule_base, activated_at, activated_by, name, reason) VALUES (?, ?, ?, ?, ?)",
        id,
        at,
        by,
        attribution.name(),
        attribution.reason());
  }

  public Optional<Activation> active() {
    return handle
        .select("SELECT * FROM activation ORDER BY seq DESC LIMIT 1")
        .map(ACTIVATION)
        .findOne();
  }

  /** Returns the time of the first activation, which tells this store from others. */
  public Instant founded() {
    return handle
        .select("SELECT * FROM activation ORDER BY seq LIMIT 1")
        .map(ACTIVATION)
        .one()
        .activatedAt();
  }

  /** Returns a rule base's activations, newest first. */
  public List<Activation> activations(String id) {
    return handle
        .select("SELECT * FROM activation WHERE rule_base = ? ORDER BY seq DESC", id)
        .map(ACTIVATION)
        .list();
  }

  public void archive(StrategyFile file) {
    handle.execute(
        "INSERT INTO strategy_file (hash, name, content) VALUES (?, ?, ?) ON CONFLICT (hash) DO NOTHING",
        file.hash(),
        file.name(),
        file.content());
  }

  public StrategyFile strategies(String hash) {
    return handle
        .select("SELECT * FROM strategy_file WHERE hash = ?", hash)
        .map(ConstructorMapper.of(StrategyFile.class))
        .one();
  }
}
