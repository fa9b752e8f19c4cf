package org.galeward.service.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** Each turbine's current state, and how it moved. */
public record TurbineTable(Handle handle) {
  private static final RowMapper<State> STATE = ConstructorMapper.of(State.class);
  private static final RowMapper<Change> CHANGE = ConstructorMapper.of(Change.class);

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
      String jobRules,
      TurbineCondition condition,
      Instant gradedAt,
      @Nullable Instant dataAt,
      PackedModes posted,
      PackedModes derived,
      PackedModes streamed,
      @Nullable Instant streamedAt,
      PackedModes graded) {
    /** Returns the state of a turbine of which nothing is known. */
    public static State blank(String name, Instant now) {
      PackedModes none = PackedModes.NONE;
      return new State(
          name, "", "", "", TurbineCondition.UNWATCHED, now, null, none, none, none, null, none);
    }
  }

  /**
   * One mode's new assessment.
   *
   * @param regraded whether its grade differs from a previous one
   * @param alerted whether an alert began, or became graver
   */
  public record Change(
      long seq,
      String turbine,
      Instant changedAt,
      @Nullable Instant dataAt,
      String cause,
      String ruleBase,
      String strategies,
      @Nullable String previousGrade,
      boolean regraded,
      boolean alerted,
      RecordedAssessment assessment) {}

  /**
   * What can be read of a turbine without unpacking its modes.
   *
   * @param knownStale whether it was stale when last looked at
   */
  public record Brief(
      String name,
      TurbineCondition condition,
      @Nullable Instant dataAt,
      @Nullable Instant streamedAt,
      boolean knownStale) {}

  /** Returns all turbines, by name. */
  public List<Brief> briefs() {
    return handle
        .select(
            "SELECT name, condition, data_at, streamed_at, known_stale FROM turbine WHERE name <> '' ORDER BY name")
        .map(ConstructorMapper.of(Brief.class))
        .list();
  }

  public void markStale(String name, boolean stale) {
    handle.execute("UPDATE turbine SET known_stale = ? WHERE name = ?", stale ? 1 : 0, name);
  }

  /** Makes the next regrading look at a turbine's jobs, even if its scores stay. */
  public void doubtJobs(String name) {
    handle.execute("UPDATE turbine SET job_rules = '' WHERE name = ?", name);
  }

  public Optional<State> find(String name) {
    return handle
        .select("SELECT * FROM turbine WHERE name = ?", Columns.key(name))
        .map(STATE)
        .findOne();
  }

  public List<State> findAll(List<String> names) {
    return handle
        .createQuery("SELECT * FROM turbine WHERE name IN (<names>)")
        .bindList("names", names)
        .map(STATE)
        .list();
  }

  /** Returns the turbines whose names follow a cursor. The row without a name is none of them. */
  public List<State> page(String after, int limit) {
    return handle
        .select(
            "SELECT * FROM turbine WHERE name > ? ORDER BY name LIMIT ?", Columns.key(after), limit)
        .map(STATE)
        .list();
  }

  /** Returns the names of all rows that were not graded by this rule base and these rule files. */
  public List<String> gradedOtherwise(String ruleBase, String strategies, String jobRules) {
    return handle
        .select(
            "SELECT name FROM turbine WHERE rule_base <> ? OR strategies <> ? OR job_rules <> ? ORDER BY name",
            ruleBase,
            strategies,
            jobRules)
        .mapTo(String.class)
        .list();
  }

  public void put(List<State> states) {
    Columns.batch(
        handle,
        """
        INSERT INTO turbine (name, rule_base, strategies, graded_at, data_at, posted, derived, graded, streamed, streamed_at, job_rules, condition)
        VALUES (:name, :ruleBase, :strategies, :gradedAt, :dataAt, :posted, :derived, :graded, :streamed, :streamedAt, :jobRules, :condition)
        ON CONFLICT (name) DO UPDATE SET rule_base = excluded.rule_base,
          strategies = excluded.strategies, graded_at = excluded.graded_at,
          data_at = excluded.data_at, posted = excluded.posted, derived = excluded.derived,
          graded = excluded.graded, streamed = excluded.streamed,
          streamed_at = excluded.streamed_at,
          job_rules = excluded.job_rules, condition = excluded.condition
        """,
        states);
  }

  public void add(List<Change> changes) {
    Columns.batch(
        handle,
        """
        INSERT INTO turbine_change (turbine, changed_at, data_at, cause, rule_base, strategies, previous_grade, regraded, alerted, assessment)
        VALUES (:turbine, :changedAt, :dataAt, :cause, :ruleBase, :strategies, :previousGrade, CASE WHEN :regraded THEN 1 ELSE 0 END,
          CASE WHEN :alerted THEN 1 ELSE 0 END, :assessment)
        """,
        changes);
  }

  /** Returns a turbine's changes before a cursor, newest first. */
  public List<Change> history(String turbine, long before, int limit) {
    return handle
        .select(
            "SELECT * FROM turbine_change WHERE turbine = ? AND seq < ? ORDER BY seq DESC LIMIT ?",
            turbine,
            before,
            limit)
        .map(CHANGE)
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

  /** Returns the fleet's latest changes of grade, and its new alerts. */
  public List<Change> news(int limit) {
    return handle
        .select(
            "SELECT * FROM turbine_change WHERE regraded + alerted > 0 ORDER BY seq DESC LIMIT ?",
            limit)
        .map(CHANGE)
        .list();
  }
}
