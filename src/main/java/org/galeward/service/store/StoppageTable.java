package org.galeward.service.store;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.galeward.scada.events.ListedStoppage;
import org.galeward.scada.events.Period;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** Each turbine's stoppages, as its stored events make them. */
public record StoppageTable(Handle handle) {
  /**
   * A turbine's stoppage.
   *
   * @param position tells it from others that began at the same time
   */
  public record Entry(TurbineId turbineId, int position, ListedStoppage stoppage) {
    public String turbine() {
      return turbineId.name();
    }
  }

  /**
   * The fault stoppages of one mode, or of one message that no mode matches. The other is empty.
   *
   * @param turbines how many had one
   */
  public record Total(
      String farm, String mode, String message, long stoppages, long downtimeMillis, int turbines) {
    public double hours() {
      return downtimeMillis / 3_600_000.0;
    }
  }

  /**
   * Returns a time from which a turbine's log can be read afresh, for events from {@code changed}
   * on. An open stoppage may be ended by any later event, so it goes back to the first of those.
   */
  public Optional<Instant> restartFor(TurbineId turbine, Instant changed) {
    Instant open =
        handle
            .select("SELECT MIN(started) FROM stoppage WHERE turbine = ? AND is_open = 1", turbine)
            .mapTo(Instant.class)
            .one();
    Instant before = open == null || open.isAfter(changed) ? changed : open;
    return handle
        .select(
            "SELECT started FROM stoppage WHERE turbine = ? AND leads = 1 AND started < ? ORDER BY started DESC LIMIT 1",
            turbine,
            before)
        .mapTo(Instant.class)
        .findOne();
  }

  /** Replaces the stoppages that began at or after a time, or all, with these in time order. */
  public void replaceFrom(
      TurbineId turbine, @Nullable Instant from, List<ListedStoppage> stoppages) {
    handle.execute(
        "DELETE FROM stoppage WHERE turbine = ? AND started >= ?",
        turbine,
        requireNonNullElse(from, Columns.FIRST));
    try (PreparedBatch batch =
        handle.prepareBatch(
            """
            INSERT INTO stoppage (turbine, started, position, ended, kind, mode, cause, downtime_millis, counted, is_open, leads)
            VALUES (:turbine, :start, :position, :end, :kind, :modeKey, :causeKey, :downtimeMillis,
              CASE WHEN :counted THEN 1 ELSE 0 END, CASE WHEN :open THEN 1 ELSE 0 END, CASE WHEN :leads THEN 1 ELSE 0 END)
            """)) {
      int position = 0;
      for (int i = 0; i < stoppages.size(); i++) {
        ListedStoppage one = stoppages.get(i);
        position = i > 0 && one.start().equals(stoppages.get(i - 1).start()) ? position + 1 : 0;
        batch
            .bindMethods(one)
            .bind("turbine", turbine)
            .bind("position", position)
            .bind("modeKey", Columns.key(one.mode()))
            .bind("causeKey", Columns.key(one.cause()))
            .add();
      }
      batch.execute();
    }
  }

  /** Returns the stoppages before the one with this start, turbine and position, newest first. */
  public List<Entry> page(
      FarmFilter filter,
      @Nullable TurbineId turbine,
      Period period,
      long start,
      String name,
      int position,
      int limit) {
    return within(
            filter.query(
                handle,
                "SELECT * FROM stoppage WHERE started >= :from AND started < :to"
                    + (turbine == null ? " AND #turbine" : " AND turbine = :turbine")
                    + " AND (started, turbine, position) < (:start, :name, :position)"
                    + " ORDER BY started DESC, turbine DESC, position DESC LIMIT :limit"),
            period)
        .bind("turbine", turbine)
        .bind("start", start)
        .bind("name", Columns.key(name))
        .bind("position", position)
        .bind("limit", limit)
        .map((row, context) -> entry(row))
        .list();
  }

  private static Entry entry(ResultSet row) throws SQLException {
    return new Entry(
        TurbineId.ofKey(row.getString("turbine")),
        row.getInt("position"),
        new ListedStoppage(
            Instant.ofEpochMilli(row.getLong("started")),
            Columns.instant(row, "ended"),
            ListedStoppage.Kind.valueOf(row.getString("kind")),
            row.getString("mode"),
            row.getString("cause"),
            row.getLong("downtime_millis"),
            row.getInt("counted") == 1,
            row.getInt("is_open") == 1,
            row.getInt("leads") == 1));
  }

  /** Sums the fault stoppages of a farm, or of one of its turbines, that began in a period. */
  public List<Total> totals(String farm, @Nullable TurbineId turbine, Period period) {
    return within(
            FarmFilter.of(farm)
                .query(
                    handle,
                    """
                SELECT CAST(:farm AS TEXT) AS farm, mode, CASE WHEN mode = '' THEN cause ELSE '' END AS message, SUM(counted) AS stoppages,
              SUM(downtime_millis) AS downtime_millis, COUNT(DISTINCT turbine) AS turbines
            FROM stoppage WHERE kind <> 'PLANNED_OR_EXTERNAL' AND started >= :from AND started < :to
            """
                        + (turbine == null ? "AND #turbine " : "AND turbine = :turbine ")
                        + "GROUP BY 2, 3"),
            period)
        .bind("turbine", turbine)
        .bind("farm", farm)
        .map(ConstructorMapper.of(Total.class))
        .list();
  }

  private static Query within(Query query, Period period) {
    return query
        .bind("from", requireNonNullElse(period.from(), Columns.FIRST))
        .bind("to", requireNonNullElse(period.to(), Columns.LAST));
  }

  /** Returns the start of the latest fault stoppage of a job's mode or message. */
  public Optional<Instant> latestOf(JobSubject job) {
    return handle
        .createQuery(
            """
            SELECT started FROM stoppage
            WHERE turbine = :turbineId AND kind <> 'PLANNED_OR_EXTERNAL' AND mode = :mode AND (mode <> '' OR cause = :message)
            ORDER BY started DESC LIMIT 1
            """)
        .bindMethods(job)
        .mapTo(Instant.class)
        .findOne();
  }

  public boolean hasOneFrom(TurbineId turbine, Instant start) {
    return handle
        .select("SELECT 1 FROM stoppage WHERE turbine = ? AND started = ? LIMIT 1", turbine, start)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }
}
