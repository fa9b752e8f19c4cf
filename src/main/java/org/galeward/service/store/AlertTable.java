package org.galeward.service.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.galeward.fmea.Health;
import org.galeward.scada.signals.AlertEpisode;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Each turbine's alerts, past and present, as its stored signals make them. */
public record AlertTable(Handle handle) {
  public record Entry(String turbine, AlertEpisode alert) {}

  /** Adds the alerts that samples have ended, and replaces the others. */
  public void update(String turbine, List<AlertEpisode> settled, List<AlertEpisode> unsettled) {
    handle.execute("DELETE FROM alert WHERE turbine = ? AND settled = 0", turbine);
    settled.forEach(alert -> add(turbine, alert, 1));
    unsettled.forEach(alert -> add(turbine, alert, 0));
  }

  private void add(String turbine, AlertEpisode alert, int settled) {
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
  public List<Entry> newest(@Nullable String turbine, int limit) {
    return handle
        .createQuery(
            "SELECT * FROM alert"
                + (turbine == null ? "" : " WHERE turbine = :turbine")
                + " ORDER BY started DESC, turbine, signal LIMIT :limit")
        .bind("turbine", turbine)
        .bind("limit", limit)
        .map(
            (row, context) ->
                new Entry(
                    row.getString("turbine"),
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
            job.turbine(),
            job.mode())
        .mapTo(Instant.class)
        .findOne();
  }

  public void remove(String turbine) {
    handle.execute("DELETE FROM alert WHERE turbine = ?", turbine);
  }
}
