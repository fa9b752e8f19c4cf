package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.galeward.fmea.Text;
import org.galeward.plumbing.Sha256;
import org.galeward.service.store.Database;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.IdempotencyTable;
import org.jdbi.v3.core.Handle;

/** Runs writes so that a repeated Idempotency-Key gets the first answer. */
public final class IdempotentWrites {
  private final Database database;

  IdempotentWrites(Database database) {
    this.database = database;
  }

  /**
   * Does the work, or returns the answer that the key already has. The key is kept in the work's
   * own transaction, and writes take turns, so of two that race the second finds the first.
   *
   * @param route the path and whatever else, besides the body, decides the answer
   */
  public Answer once(Caller caller, String route, byte[] body, Function<Handle, Answer> work) {
    String key = caller.idempotencyKey();
    if (key == null) {
      return database.write(work);
    }
    String hash = Sha256.hex((route + "\n" + Sha256.hex(body)).getBytes(UTF_8));
    return database.write(
        handle -> {
          IdempotencyTable table = new IdempotencyTable(handle);
          IdempotencyTable.Kept first = table.find(caller.name(), key).orElse(null);
          if (first == null) {
            Answer answer = work.apply(handle);
            table.add(
                caller.name(),
                key,
                new IdempotencyTable.Kept(
                    hash, answer.status(), answer.location(), Gzipped.of(answer.json())));
            return answer;
          }
          if (!first.requestHash().equals(hash)) {
            throw new Refusal(
                422,
                "The Idempotency-Key "
                    + Text.quote(key)
                    + " was used for another request. Use a new key for each.");
          }
          return new Answer(first.status(), first.location(), first.answer().content());
        });
  }
}
