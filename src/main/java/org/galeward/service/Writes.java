package org.galeward.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.galeward.assess.Grading;
import org.galeward.fmea.Text;
import org.galeward.store.Database;
import org.galeward.store.IdempotencyTable;
import org.galeward.store.Packed;
import org.jdbi.v3.core.Handle;

/** Runs writes so that a repeated Idempotency-Key gets the first answer. */
public final class Writes {
  private final Database database;

  Writes(Database database) {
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
    String hash = Grading.hash((route + "\n" + Grading.hash(body)).getBytes(UTF_8));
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
                    hash, answer.status(), answer.location(), Packed.of(answer.json())));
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
