package org.galeward.service.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The first answer to each caller's Idempotency-Key. */
public record IdempotencyTable(Handle handle) {
  /** An answer, with a hash of the request that got it. */
  public record Kept(String requestHash, int status, @Nullable String location, Gzipped answer) {}

  public Optional<Kept> find(String caller, String key) {
    return handle
        .select("SELECT * FROM idempotency WHERE caller = ? AND request_key = ?", caller, key)
        .map(
            (row, context) ->
                new Kept(
                    row.getString("request_hash"),
                    row.getInt("status"),
                    row.getString("location"),
                    Columns.packed(row, "answer")))
        .findOne();
  }

  public void add(String caller, String key, Kept kept) {
    handle
        .createUpdate(
            "INSERT INTO idempotency (caller, request_key, request_hash, status, location, answer) VALUES (?, ?, ?, ?, ?, ?)")
        .bind(0, caller)
        .bind(1, key)
        .bind(2, kept.requestHash())
        .bind(3, kept.status())
        .bind(4, kept.location())
        .bind(5, kept.answer().stored())
        .execute();
  }
}
