package org.galeward.service.store;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.galeward.fmea.Health;
import org.galeward.scada.signals.AlertEpisode;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Each turbine's alerts, past and present, as its stored signals make them. */
public record AlertTable(Handle handle) {
  public record Entry(TurbineId turbineId, AlertEpisode alert) {
    public String turbine() {
      return turbineId.name();
    }
  }

  /** Adds the alerts that samples have ended, and replaces the others. */
  public void update(TurbineId turbine, List<AlertEpisode> settled, List<AlertEpisode> unsettled) {
    handle.execute("DELETE FROM alert WHERE turbine = ? AND settled = 0", turbine);
    settled.forEach(alert -> add(turbine, alert, 1));
    unsettled.forEach(alert -> add(turbine, alert, 0));
  }

  private void add(TurbineId turbine, AlertEpisode alert, int settled) {
    handle
        .createUpdate(
            """
            INSERT INTO alert (turbine, mode, signal, kind, started, ended, peak, settled)
            VALUES (:turbine, :mode, :signal, :kind, :start, :end, :peak, :settled)
            """)
        .bindMethods(alert)
        .bind("turbine", turbine)
        .bind("settled", settled)
        .execute();
  }

  /** Returns the alerts of a turbine, or of all, newest first. */
  public List<Entry> newest(FarmFilter filter, @Nullable TurbineId turbine, int limit) {
    return filter
        .query(
            handle,
            "SELECT * FROM alert WHERE "
                + (turbine == null ? "#turbine" : "turbine = :turbine")
                + " ORDER BY started DESC, turbine, signal LIMIT :limit")
        .bind("turbine", turbine)
        .bind("limit", limit)
        .map(
            (row, context) ->
                new Entry(
                    TurbineId.ofKey(row.getString("turbine")),
                    new AlertEpisode(
                        row.getString("mode"),
                        row.getString("signal"),
                        Health.Alert.valueOf(row.getString("kind")),
                        Instant.ofEpochMilli(row.getLong("started")),
                        Columns.instant(row, "ended"),
                        row.getDouble("peak"))))
        .list();
  }

  public Optional<Instant> lastEndOf(JobSubject job) {
    return handle
        .select(
            "SELECT MAX(ended) FROM alert WHERE turbine = ? AND mode = ?",
            job.turbineId(),
            job.mode())
        .mapTo(Instant.class)
        .findOne();
  }

  /** Removes the alerts that a sample after this time, or any, has ended. */
  public void removeEndedAfter(TurbineId turbine, @Nullable Instant time) {
    handle.execute(
        "DELETE FROM alert WHERE turbine = ? AND ended > ?",
        turbine,
        requireNonNullElse(time, Columns.FIRST));
  }

  public boolean hasOneFrom(JobSubject job, Instant start) {
    return handle
        .select(
            "SELECT 1 FROM alert WHERE turbine = ? AND mode = ? AND started = ? LIMIT 1",
            job.turbineId(),
            job.mode(),
            start)
        .mapTo(Integer.class)
        .findOne()
        .isPresent();
  }
}
