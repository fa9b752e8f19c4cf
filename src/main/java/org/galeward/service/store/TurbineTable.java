package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** Each turbine's current state, and how it moved. */
public record TurbineTable(Handle handle) {
  public static final Gzipped NO_MODES = Gzipped.of("[]".getBytes(UTF_8));

  /**
   * A turbine's state.
   *
   * @param dataAt the time of its latest SCADA data
   * @param posted the modes whose scores were posted
   * @param derived those whose scores came from its data
   * @param streamed those that the stream last reported
   * @param streamedAt the time of the latest data behind those
   * @param graded the assessments of all three
   */
  public record State(
      String name,
      String ruleBase,
      String strategies,
      Instant gradedAt,
      @Nullable Instant dataAt,
      Gzipped posted,
      Gzipped derived,
      Gzipped streamed,
      @Nullable Instant streamedAt,
      Gzipped graded) {}

  /**
   * One mode's new assessment.
   *
   * @param regraded whether its grade differs from a previous one
   */
  public record Change(
      long seq,
      String turbine,
      Instant at,
      @Nullable Instant dataAt,
      String cause,
      String ruleBase,
      String strategies,
      @Nullable String previousGrade,
      boolean regraded,
      String assessment) {}

  public Optional<State> find(String name) {
    return handle
        .select("SELECT * FROM turbine WHERE name = ?", Columns.key(name))
        .map(TurbineTable::state)
        .findOne();
  }

  public List<State> findAll(List<String> names) {
    return handle
        .createQuery("SELECT * FROM turbine WHERE name IN (<names>)")
        .bindList("names", names)
        .map(TurbineTable::state)
        .list();
  }

  /** Returns the turbines whose names follow a cursor. The row without a name is none of them. */
  public List<State> page(String after, int limit) {
    return handle
        .select(
            "SELECT * FROM turbine WHERE name > ? ORDER BY name LIMIT ?", Columns.key(after), limit)
        .map(TurbineTable::state)
        .list();
  }

  /** Returns the names of all rows that were not graded by this rule base and these strategies. */
  public List<String> gradedOtherwise(String ruleBase, String strategies) {
    return handle
        .select(
            "SELECT name FROM turbine WHERE rule_base <> ? OR strategies <> ? ORDER BY name",
            ruleBase,
            strategies)
        .mapTo(String.class)
        .list();
  }

  private static State state(ResultSet row, StatementContext context) throws SQLException {
    return new State(
        row.getString("name"),
        row.getString("rule_base"),
        row.getString("strategies"),
        Columns.time(row, "graded_at"),
        Columns.optionalTime(row, "data_at"),
        Columns.packed(row, "posted"),
        Columns.packed(row, "derived"),
        row.getBytes("streamed") == null ? NO_MODES : Columns.packed(row, "streamed"),
        Columns.optionalTime(row, "streamed_at"),
        Columns.packed(row, "graded"));
  }

  public void put(List<State> states) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            """
            INSERT INTO turbine (name, rule_base, strategies, graded_at, data_at, posted, derived, graded, streamed, streamed_at)
            VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
            ON CONFLICT (name) DO UPDATE SET rule_base = excluded.rule_base, strategies = excluded.strategies,
              graded_at = excluded.graded_at, data_at = excluded.data_at, posted = excluded.posted,
              derived = excluded.derived, graded = excluded.graded, streamed = excluded.streamed,
              streamed_at = excluded.streamed_at
            """)) {
      for (State state : states) {
        batch
            .bind(0, state.name())
            .bind(1, state.ruleBase())
            .bind(2, state.strategies())
            .bind(3, state.gradedAt().toEpochMilli())
            .bind(4, Columns.millis(state.dataAt()))
            .bind(5, state.posted().stored())
            .bind(6, state.derived().stored())
            .bind(7, state.graded().stored())
            .bind(8, state.streamed().stored())
            .bind(9, Columns.millis(state.streamedAt()))
            .add();
      }
      batch.execute();
    }
  }

  public void add(List<Change> changes) {
    try (PreparedBatch batch =
        handle.prepareBatch(
            "INSERT INTO turbine_change (turbine, changed_at, data_at, cause, rule_base, strategies, previous_grade, regraded, assessment) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)")) {
      for (Change change : changes) {
        batch
            .bind(0, change.turbine())
            .bind(1, change.at().toEpochMilli())
            .bind(2, Columns.millis(change.dataAt()))
            .bind(3, change.cause())
            .bind(4, change.ruleBase())
            .bind(5, change.strategies())
            .bind(6, change.previousGrade())
            .bind(7, change.regraded() ? 1 : 0)
            .bind(8, change.assessment())
            .add();
      }
      batch.execute();
    }
  }

  /** Returns a turbine's changes before a cursor, newest first. */
  public List<Change> history(String turbine, long before, int limit) {
    return handle
        .select(
            "SELECT * FROM turbine_change WHERE turbine = ? AND seq < ? ORDER BY seq DESC LIMIT ?",
            turbine,
            before,
            limit)
        .map(TurbineTable::change)
        .list();
  }

  public boolean isEmpty() {
    return handle
        .select("SELECT name FROM turbine LIMIT 1")
        .mapTo(String.class)
        .findOne()
        .isEmpty();
  }

  /** Returns the causes of a turbine's changes, each once. */
  public List<String> causes(String turbine) {
    return handle
        .select("SELECT DISTINCT cause FROM turbine_change WHERE turbine = ?", turbine)
        .mapTo(String.class)
        .list();
  }

  /** Removes a turbine's state and its changes. */
  public void remove(String turbine) {
    handle.execute("DELETE FROM turbine_change WHERE turbine = ?", turbine);
    handle.execute("DELETE FROM turbine WHERE name = ?", turbine);
  }

  /** Returns the fleet's latest changes of grade. */
  public List<Change> regradings(int limit) {
    return handle
        .select("SELECT * FROM turbine_change WHERE regraded = 1 ORDER BY seq DESC LIMIT ?", limit)
        .map(TurbineTable::change)
        .list();
  }

  private static Change change(ResultSet row, StatementContext context) throws SQLException {
    return new Change(
        row.getLong("seq"),
        row.getString("turbine"),
        Columns.time(row, "changed_at"),
        Columns.optionalTime(row, "data_at"),
        row.getString("cause"),
        row.getString("rule_base"),
        row.getString("strategies"),
        row.getString("previous_grade"),
        row.getInt("regraded") == 1,
        row.getString("assessment"));
  }
}
