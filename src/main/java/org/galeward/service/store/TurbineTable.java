package org.galeward.service.store;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.galeward.scada.FleetSums;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ColumnName;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** Each turbine's current state, and how it moved. */
public record TurbineTable(Handle handle) {
  private static final RowMapper<State> STATE = ConstructorMapper.of(State.class);
  private static final RowMapper<Change> CHANGE = ConstructorMapper.of(Change.class);
  private static final RowMapper<Brief> BRIEF = ConstructorMapper.of(Brief.class);
  private static final String BRIEFS =
      "SELECT name, condition, latest_at, known_stale FROM turbine WHERE label <> '' AND ";

  /**
   * A turbine's state.
   *
   * @param farmVersion that of its farm when its data was last scored
   * @param dataAt the time of its latest SCADA data
   * @param posted the modes whose scores were posted
   * @param derived those whose scores came from its data
   * @param streamed those that the stream last reported
   * @param streamedAt the time of the latest data behind those
   * @param graded the assessments of all three
   */
  public record State(
      @ColumnName("name") TurbineId id,
      String ruleBase,
      String strategies,
      String jobRules,
      long farmVersion,
      TurbineCondition condition,
      Instant gradedAt,
      @Nullable Instant dataAt,
      PackedModes posted,
      PackedModes derived,
      PackedModes streamed,
      @Nullable Instant streamedAt,
      PackedModes graded) {
    /** Returns the state of a turbine of which nothing is known. */
    public static State blank(TurbineId id, Instant now) {
      PackedModes none = PackedModes.NONE;
      return new State(
          id, "", "", "", -1, TurbineCondition.UNWATCHED, now, null, none, none, none, null, none);
    }

    public String farm() {
      return id.farm();
    }

    public String name() {
      return id.name();
    }

    public @Nullable Instant latestAt() {
      return FleetSums.later(dataAt, streamedAt);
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
      @ColumnName("turbine") TurbineId turbineId,
      Instant changedAt,
      @Nullable Instant dataAt,
      String cause,
      String ruleBase,
      String strategies,
      @Nullable String previousGrade,
      boolean regraded,
      boolean alerted,
      RecordedAssessment assessment) {
    public String turbine() {
      return turbineId.name();
    }
  }

  /**
   * What can be read of a turbine without unpacking its modes.
   *
   * @param knownStale whether it was stale when last looked at
   */
  public record Brief(
      @ColumnName("name") TurbineId id,
      TurbineCondition condition,
      @Nullable Instant latestAt,
      boolean knownStale) {}

  public List<Brief> briefs(FarmFilter filter) {
    return filter.query(handle, BRIEFS + "#farm ORDER BY farm, name").map(BRIEF).list();
  }

  /**
   * Returns the turbines whose data ends on the other side of a time from where it did when last
   * looked at.
   */
  public List<Brief> crossed(Instant staleBefore) {
    return handle
        .select(
            BRIEFS
                + "known_stale = 0 AND latest_at < ? UNION ALL "
                + BRIEFS
                + "known_stale = 1 AND latest_at >= ?",
            staleBefore,
            staleBefore)
        .map(BRIEF)
        .list();
  }

  public void markStale(TurbineId id, boolean stale) {
    handle.execute("UPDATE turbine SET known_stale = ? WHERE name = ?", stale ? 1 : 0, id);
  }

  /** Makes the next regrading look at a turbine's jobs, even if its scores stay. */
  public void doubtJobs(TurbineId id) {
    handle.execute("UPDATE turbine SET job_rules = '' WHERE name = ?", id);
  }

  public void markScored(TurbineId id, long farmVersion) {
    handle.execute("UPDATE turbine SET farm_version = ? WHERE name = ?", farmVersion, id);
  }

  public Optional<State> find(TurbineId id) {
    return handle.select("SELECT * FROM turbine WHERE name = ?", id).map(STATE).findOne();
  }

  /** Returns the turbines of this name in any of some farms. */
  public List<TurbineId> named(FarmFilter filter, String name) {
    return filter
        .query(handle, "SELECT name FROM turbine WHERE label = :name AND #farm ORDER BY farm")
        .bind("name", Columns.key(name))
        .mapTo(TurbineId.class)
        .list();
  }

  public List<State> findAll(List<TurbineId> ids) {
    return handle
        .createQuery("SELECT * FROM turbine WHERE name IN (<ids>)")
        .bindList("ids", ids)
        .map(STATE)
        .list();
  }

  /** Returns each farm's own modes, and then its turbines by name. */
  public List<State> all(FarmFilter filter) {
    return filter
        .query(handle, "SELECT * FROM turbine WHERE #farm ORDER BY farm, name")
        .map(STATE)
        .list();
  }

  /** Returns the turbines that follow a cursor, without the farms' own modes. */
  public List<State> page(FarmFilter filter, @Nullable TurbineId after, int limit) {
    return filter
        .query(
            handle,
            "SELECT * FROM turbine WHERE #farm AND label <> '' AND (farm, name) > (:farm, :key) ORDER BY farm, name LIMIT :limit")
        .bind("farm", after == null ? "" : Columns.key(after.farm()))
        .bind("key", after == null ? "" : after.key())
        .bind("limit", limit)
        .map(STATE)
        .list();
  }

  /**
   * Returns the farm version of each turbine that has ever been scored from data, or from a
   * catalogue's list.
   */
  public Map<String, Long> scored(String farm) {
    return handle
        .select(
            "SELECT name, farm_version FROM turbine WHERE farm = ? AND data_at IS NOT NULL", farm)
        .map((row, context) -> Map.entry(TurbineId.ofKey(row.getString(1)).name(), row.getLong(2)))
        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** Returns the names of a farm's turbines, and the empty one if it has modes of its own. */
  public List<String> names(String farm) {
    return handle
        .select("SELECT name FROM turbine WHERE farm = ? ORDER BY name", farm)
        .mapTo(TurbineId.class)
        .map(TurbineId::name)
        .list();
  }

  public int count(String farm) {
    return handle
        .select(
            "SELECT COUNT(*) FROM turbine WHERE farm = ? AND name <> ?",
            farm,
            new TurbineId(farm, ""))
        .mapTo(Integer.class)
        .one();
  }

  /** Returns all rows that were not graded by this rule base and these rule files. */
  public List<TurbineId> gradedOtherwise(String ruleBase, String strategies, String jobRules) {
    return handle
        .select(
            "SELECT name FROM turbine WHERE rule_base <> ? OR strategies <> ? OR job_rules <> ? ORDER BY name",
            ruleBase,
            strategies,
            jobRules)
        .mapTo(TurbineId.class)
        .list();
  }

  public void put(List<State> states) {
    Columns.batch(
        handle,
        """
        INSERT INTO turbine (name, farm, label, rule_base, strategies, job_rules, farm_version, condition, graded_at,
          data_at, posted, derived, graded, streamed, streamed_at, latest_at)
        VALUES (:id, :farm, :name, :ruleBase, :strategies, :jobRules, :farmVersion, :condition, :gradedAt,
          :dataAt, :posted, :derived, :graded, :streamed, :streamedAt, :latestAt)
        ON CONFLICT (name) DO UPDATE SET rule_base = excluded.rule_base, strategies = excluded.strategies,
          job_rules = excluded.job_rules, farm_version = excluded.farm_version, condition = excluded.condition,
          graded_at = excluded.graded_at, data_at = excluded.data_at, posted = excluded.posted,
          derived = excluded.derived, graded = excluded.graded, streamed = excluded.streamed,
          streamed_at = excluded.streamed_at, latest_at = excluded.latest_at
        """,
        states);
  }

  public void add(List<Change> changes) {
    Columns.batch(
        handle,
        """
        INSERT INTO turbine_change (turbine, changed_at, data_at, cause, rule_base, strategies,
          previous_grade, regraded, alerted, assessment)
        VALUES (:turbineId, :changedAt, :dataAt, :cause, :ruleBase, :strategies, :previousGrade,
          CASE WHEN :regraded THEN 1 ELSE 0 END, CASE WHEN :alerted THEN 1 ELSE 0 END, :assessment)
        """,
        changes);
  }

  /** Returns a turbine's changes before a cursor, newest first. */
  public List<Change> history(TurbineId id, long before, int limit) {
    return handle
        .select(
            "SELECT * FROM turbine_change WHERE turbine = ? AND seq < ? ORDER BY seq DESC LIMIT ?",
            id,
            before,
            limit)
        .map(CHANGE)
        .list();
  }

  /** Removes some of the changes from before a time, and returns how many. */
  public int forgetChanges(Instant before, int most) {
    return handle.execute(
        "DELETE FROM turbine_change WHERE seq IN (SELECT seq FROM turbine_change WHERE changed_at < ? LIMIT ?)",
        before,
        most);
  }

  public boolean isEmpty() {
    return handle
        .select("SELECT name FROM turbine LIMIT 1")
        .mapTo(String.class)
        .findOne()
        .isEmpty();
  }

  /** Returns the causes of a turbine's changes, each once. */
  public List<String> causes(TurbineId id) {
    return handle
        .select("SELECT DISTINCT cause FROM turbine_change WHERE turbine = ?", id)
        .mapTo(String.class)
        .list();
  }

  /** Returns the latest changes of grade, and the new alerts. */
  public List<Change> news(FarmFilter filter, int limit) {
    return filter
        .query(
            handle,
            "SELECT * FROM turbine_change WHERE regraded + alerted > 0 AND #turbine ORDER BY seq DESC LIMIT :limit")
        .bind("limit", limit)
        .map(CHANGE)
        .list();
  }
}
