package org.galeward.service.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.galeward.json.Json;
import org.galeward.json.StoredModeJson;
import org.galeward.scada.FleetSums;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.ArgumentFactory;
import org.jdbi.v3.core.argument.ObjectArgument;
import org.jdbi.v3.core.mapper.ColumnMapper;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/**
 * How the tables' records become columns. A component has the name of its column, so Jdbi binds and
 * reads it by name.
 */
final class Columns {
  /** The ends of time, as a column can hold them. */
  static final Instant FIRST = Instant.ofEpochMilli(Long.MIN_VALUE);

  static final Instant LAST = Instant.ofEpochMilli(Long.MAX_VALUE);

  private Columns() {}

  static void register(Jdbi jdbi) {
    register(
        jdbi,
        Instant.class,
        Types.BIGINT,
        Instant::toEpochMilli,
        (row, column, context) ->
            row.getObject(column) == null ? null : Instant.ofEpochMilli(row.getLong(column)));
    register(
        jdbi,
        Gzipped.class,
        Types.BINARY,
        Gzipped::stored,
        (row, column, context) -> {
          byte[] stored = row.getBytes(column);
          return stored == null ? null : new Gzipped(stored);
        });
    // A column that a migration added is null in the older rows.
    register(
        jdbi,
        PackedModes.class,
        Types.BINARY,
        modes -> modes.packed.stored(),
        (row, column, context) -> {
          byte[] stored = row.getBytes(column);
          return stored == null ? PackedModes.NONE : new PackedModes(new Gzipped(stored));
        });
    register(
        jdbi,
        TurbineId.class,
        Types.VARCHAR,
        TurbineId::key,
        (row, column, context) -> TurbineId.ofKey(row.getString(column)));
    registerJson(jdbi, FleetSums.class);
    registerJson(jdbi, TurbineFacts.class);
    registerJson(jdbi, Retirements.class);
    registerJson(jdbi, JobCause.class);
    registerJson(jdbi, JobRepair.class);
    register(
        jdbi,
        RecordedAssessment.class,
        Types.VARCHAR,
        assessment -> Json.text(assessment.toJson()),
        (row, column, context) ->
            RecordedAssessment.fromJson(
                Json.read(row.getString(column).getBytes(UTF_8), StoredModeJson.class)));
  }

  private static <T> void registerJson(Jdbi jdbi, Class<T> type) {
    register(
        jdbi,
        type,
        Types.VARCHAR,
        Json::text,
        (row, column, context) -> {
          String text = row.getString(column);
          return text == null ? null : Json.read(text.getBytes(UTF_8), type);
        });
  }

  static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? null : Instant.ofEpochMilli(row.getLong(column));
  }

  private static <T> void register(
      Jdbi jdbi, Class<T> type, int sqlType, Function<T, Object> writer, ColumnMapper<T> reader) {
    jdbi.registerColumnMapper(type, reader);
    // Only a preparable factory comes before Jdbi's own, which would bind an instant as a
    // timestamp.
    jdbi.registerArgument(
        (ArgumentFactory.Preparable)
            (expected, config) ->
                expected.equals(type)
                    ? Optional.of(
                        value ->
                            ObjectArgument.of(
                                value == null ? null : writer.apply(type.cast(value)), sqlType))
                    : Optional.empty());
  }

  /** Runs a statement once for each record, whose components it names. */
  static void batch(Handle handle, String sql, List<? extends Record> rows) {
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      rows.forEach(row -> batch.bindMethods(row).add());
      batch.execute();
    }
  }

  /** Returns a key to look up. PostgreSQL refuses a NUL, which no stored key holds. */
  static String key(String text) {
    return text.replace('\0', '\uFFFF');
  }
}
