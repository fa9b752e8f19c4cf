package org.galeward.service.store;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.mapper.reflect.JdbiConstructor;
import org.jspecify.annotations.Nullable;

/** Who corrected or changed what. Rows are only ever added. */
public record AuditTable(Handle handle) {
  public enum Action {
    DELETE_EVENTS,
    DELETE_SIGNALS,
    REPLACE_EVENTS,
    REPLACE_SIGNALS,
    DELETE_TURBINE,
    RENAME,
    MERGE,
    RETIRE,
    UNRETIRE,
    CATALOGUE,
    ACTIVATE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * One change.
   *
   * @param farm null if it concerns every farm
   * @param turbine null unless it concerns just one
   * @param detail a sentence
   * @param events how many stored events it removed or moved; likewise for the rows of signals
   * @param name the person who answers for it, beside the token that did it
   */
  public record Entry(
      long seq,
      Instant doneAt,
      String doneBy,
      Action action,
      @Nullable String farm,
      @Nullable String turbine,
      String detail,
      long events,
      long signals,
      @Nullable String name,
      @Nullable String reason) {
    @JdbiConstructor
    public Entry {}

    public Entry(
        long seq,
        Instant doneAt,
        String doneBy,
        Action action,
        @Nullable String farm,
        @Nullable String turbine,
        String detail,
        long events,
        long signals) {
      this(seq, doneAt, doneBy, action, farm, turbine, detail, events, signals, null, null);
    }
  }

  public void add(Entry entry) {
    handle
        .createUpdate(
            "INSERT INTO audit (done_at, done_by, action, farm, turbine, detail, events, signals, name, reason) VALUES (:doneAt, :doneBy, :action, :farm, :turbine, :detail, :events, :signals, :name, :reason)")
        .bindMethods(entry)
        .execute();
  }

  /** Returns the entries before a cursor, newest first. */
  public List<Entry> page(FarmFilter filter, long before, int limit) {
    return filter
        .query(
            handle,
            "SELECT * FROM audit WHERE (farm IS NULL OR #farm) AND seq < :before ORDER BY seq DESC LIMIT :limit")
        .bind("before", before)
        .bind("limit", limit)
        .map(ConstructorMapper.of(Entry.class))
        .list();
  }
}
