package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import java.security.Principal;
import java.util.function.Function;
import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.plumbing.Sha256;
import org.galeward.service.Caller;
import org.galeward.service.store.Gzipped;
import org.galeward.service.store.IdempotencyTable;
import org.jspecify.annotations.Nullable;

/**
 * Gives a write that repeats an Idempotency-Key the first answer. The key is kept in the write's
 * own transaction, and writes take turns, so of two that race the second finds the first.
 */
final class IdempotentCaller<R, J> implements Caller<R, Answer<J>> {
  private static final String HEADER = "Idempotency-Key";

  private final String name;
  private final @Nullable String key;
  private final String requestHash;
  private final Function<R, Answer<J>> answering;

  /**
   * Stores hold hashes of the route and the body, so no route may change how it spells itself.
   *
   * @param route the path and whatever else, besides the body, decides the answer
   */
  IdempotentCaller(
      HttpRequest<?> request, String route, byte[] body, Function<R, Answer<J>> answering) {
    name = request.getUserPrincipal().map(Principal::getName).orElse("local");
    key = request.getHeaders().get(HEADER);
    if (key != null && !key.matches("[ -~]{1,255}")) {
      throw new InputException(
          HEADER, "the key must be 1 to 255 printable ASCII characters.", "Use a UUID.");
    }
    requestHash = key == null ? "" : Sha256.hex((route + "\n" + Sha256.hex(body)).getBytes(UTF_8));
    this.answering = answering;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Answer<J> answer(Supplier<R> write, IdempotencyTable kept) {
    IdempotencyTable.Kept first = key == null ? null : kept.find(name, key).orElse(null);
    if (first == null) {
      Answer<J> answer = answering.apply(write.get());
      if (key != null) {
        kept.add(
            name,
            key,
            new IdempotencyTable.Kept(
                requestHash,
                answer.status().getCode(),
                answer.location(),
                Gzipped.of(answer.json())));
      }
      return answer;
    }
    if (!first.requestHash().equals(requestHash)) {
      throw new Rejection(
          HttpStatus.UNPROCESSABLE_ENTITY,
          "The "
              + HEADER
              + " "
              + Text.quote(requireNonNull(key))
              + " was used for another request. Use a new key for each.");
    }
    return new Answer<>(
        HttpStatus.valueOf(first.status()), first.location(), first.answer().content());
  }
}
