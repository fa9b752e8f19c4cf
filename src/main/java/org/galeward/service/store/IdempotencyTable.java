package org.galeward.service.store;

import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** The first answer to each caller's key, as the front door gave it. */
public record IdempotencyTable(Handle handle) {
  private static final RowMapper<Kept> KEPT = ConstructorMapper.of(Kept.class);

  /** An answer, with a hash of the request that got it. */
  public record Kept(String requestHash, int status, @Nullable String location, Gzipped answer) {}

  public Optional<Kept> find(String caller, String key) {
    return handle
        .select("SELECT * FROM idempotency WHERE caller = ? AND request_key = ?", caller, key)
        .map(KEPT)
        .findOne();
  }

  public void add(String caller, String key, Kept kept) {
    handle
        .createUpdate(
            """
            INSERT INTO idempotency (caller, request_key, request_hash, status, location, answer)
            VALUES (:caller, :key, :requestHash, :status, :location, :answer)
            """)
        .bind("caller", caller)
        .bind("key", key)
        .bindMethods(kept)
        .execute();
  }
}
