package org.galeward.service.store;

import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.galeward.fmea.InputException;

/** Brings a store to this version's format. One set of scripts serves both databases. */
final class Migrations {
  private static final String SCRIPTS = "org/galeward/store/migrations";

  private Migrations() {}

  /**
   * Applies the scripts that the store lacks, all or none.
   *
   * @param serial the dialect's words for an auto-incremented 64-bit primary key
   * @param bytes its type for a string of bytes
   */
  static void apply(SqlDialect dialect, DataSource source, String serial, String bytes) {
    try {
      TextOrder order = new TextOrder(dialect);
      Flyway flyway =
          Flyway.configure(Migrations.class.getClassLoader())
              .loggers("slf4j")
              .dataSource(source)
              .locations("classpath:" + SCRIPTS)
              .callbacks(order)
              .failOnMissingLocations(true)
              .placeholders(Map.of("serial", serial, "bytes", bytes))
              .group(true)
              .load();
      MigrationInfo[] formats = flyway.info().all();
      refuseNewer(formats, dialect.place());
      for (MigrationInfo format : formats) {
        order.expect(format, SCRIPTS + "/" + format.getScript());
      }
      flyway.migrate();
    } catch (FlywayValidateException e) {
      throw new InputException(
          dialect.place(),
          "the store's history of formats is not one that this Galeward knows.",
          "Use the version that wrote it, or restore a backup.");
    } catch (FlywayException e) {
      SQLException fault = SqlDialect.faultBehind(e).orElse(null);
      if (fault != null && dialect.isOutage(fault, true)) {
        throw dialect.outage(fault);
      }
      if (fault != null && String.valueOf(fault.getSQLState()).matches("0A000|2BP01")) {
        throw new InputException(
            dialect.place(),
            "the store cannot be upgraded (" + SqlDialect.firstLine(fault) + ").",
            "Drop your own views of its tables, start Galeward, and create them again.");
      }
      throw new InputException(
          dialect.place(),
          "this cannot be used as a store ("
              + SqlDialect.firstLine(fault == null ? e : fault)
              + ").",
          "Galeward needs a store of its own, or an empty database in which it may create tables.");
    }
  }

  private static void refuseNewer(MigrationInfo[] formats, String place) {
    for (MigrationInfo format : formats) {
      if (format.getState() == MigrationState.FUTURE_SUCCESS
          || format.getState() == MigrationState.FUTURE_FAILED) {
        throw new InputException(
            place,
            "the store has format "
                + formats[formats.length - 1].getVersion()
                + ", which a newer Galeward wrote.",
            "Upgrade Galeward, or restore a backup from before the upgrade.");
      }
    }
  }
}
