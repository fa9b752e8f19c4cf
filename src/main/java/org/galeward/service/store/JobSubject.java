package org.galeward.service.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.galeward.fmea.FailureMode;
import org.galeward.fmea.RaisedJob;

/**
 * What has at most one job that is not closed.
 *
 * @param mode empty for a job of the whole turbine, and for a fault that matches no mode
 * @param message what the log calls such a fault; otherwise empty
 */
public record JobSubject(TurbineId turbineId, String mode, String message, String kind) {
  public static JobSubject of(String farm, RaisedJob job) {
    FailureMode mode = job.mode();
    return new JobSubject(
        new TurbineId(farm, requireNonNull(job.turbine())),
        mode == null ? "" : Columns.key(mode.id()),
        Columns.key(requireNonNullElse(job.message(), "")),
        job.kind());
  }
}
