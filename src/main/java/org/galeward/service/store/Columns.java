package org.galeward.service.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Reads the kinds of column that the tables share. */
final class Columns {
  private Columns() {}

  static Instant time(ResultSet row, String column) throws SQLException {
    return Instant.ofEpochMilli(row.getLong(column));
  }

  static @Nullable Instant optionalTime(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? null : time(row, column);
  }

  static @Nullable Long millis(@Nullable Instant time) {
    return time == null ? null : time.toEpochMilli();
  }

  static Gzipped packed(ResultSet row, String column) throws SQLException {
    return new Gzipped(row.getBytes(column));
  }

  /** Returns a key to look up. PostgreSQL refuses a NUL, which no stored key holds. */
  static String key(String text) {
    return text.replace('\0', '\uFFFF');
  }
}
