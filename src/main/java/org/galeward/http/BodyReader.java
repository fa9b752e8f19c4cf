package org.galeward.http;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.body.AvailableByteBody;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.galeward.fmea.Text;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Reads one request's body, within its limits of size and of silence. Any thread may close it. */
final class BodyReader implements AutoCloseable {
  static final int MAX_BYTES = 32 << 20;
  static final String TOO_LARGE =
      "A body may have " + (MAX_BYTES >> 20) + " MB, after any gzip is undone. Send it in parts.";

  /** A stranger has nothing to send but a token. */
  private static final int STRANGERS_BYTES = 4 << 10;

  private final HttpRequest<?> request;
  private final boolean stranger;
  private final ArrivingBody sent;
  private final ArrivingBody inflated;

  BodyReader(HttpRequest<?> request, Semaphore disk) {
    this.request = request;
    stranger = request.getUserPrincipal().isEmpty();
    sent = new ArrivingBody(disk);
    inflated = new ArrivingBody(disk);
  }

  Mono<ArrivingBody> read(Duration silence) {
    String encoding =
        String.join(",", request.getHeaders().getAll(HttpHeaders.CONTENT_ENCODING))
            .toLowerCase(Locale.ROOT);
    return switch (encoding) {
      case "", "identity" -> receive(silence);
      case "gzip", "x-gzip" -> receive(silence).publishOn(Schedulers.parallel()).map(this::inflate);
      default ->
          Mono.error(
              new Rejection(
                  HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                  "The Content-Encoding is " + Text.quote(encoding) + ". Send gzip, or none."));
    };
  }

  private Mono<ArrivingBody> receive(Duration silence) {
    ByteBody body = ((ServerHttpRequest<?>) request).byteBody();
    requireAllowed(Math.max(request.getContentLength(), body.expectedLength().orElse(0)));
    if (body instanceof AvailableByteBody whole && whole.length() <= ArrivingBody.SMALL_BYTES) {
      add(sent, whole.toByteArray());
      return Mono.just(sent);
    }
    return Flux.from(body.toByteArrayPublisher())
        .timeout(silence)
        .onErrorMap(BodyReader::refusal)
        .publishOn(Schedulers.boundedElastic(), 1)
        .doOnNext(part -> add(sent, part))
        .then(Mono.just(sent));
  }

  private static Rejection refusal(Throwable fault) {
    if (fault instanceof TimeoutException) {
      return new Rejection(
          HttpStatus.REQUEST_TIMEOUT, "The body stopped coming before its end. Send it again.");
    }
    return fault instanceof ContentLengthExceededException
        ? new Rejection(HttpStatus.REQUEST_ENTITY_TOO_LARGE, TOO_LARGE)
        : brokenOff();
  }

  static Rejection brokenOff() {
    return new Rejection(HttpStatus.BAD_REQUEST, "The body broke off before its end.");
  }

  /** It runs on one thread for each core, which bounds the packed bodies in memory. */
  private ArrivingBody inflate(ArrivingBody packed) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.take()))) {
      byte[] part;
      do {
        part = in.readNBytes(ArrivingBody.SMALL_BYTES);
        add(inflated, part);
      } while (part.length > 0);
      return inflated;
    } catch (IOException e) {
      throw new Rejection(
          HttpStatus.BAD_REQUEST,
          "The body is marked as gzip, but is damaged, cut short or not gzip.");
    }
  }

  private void add(ArrivingBody body, byte[] part) {
    requireAllowed((long) body.size() + part.length);
    body.add(part);
  }

  private void requireAllowed(long size) {
    if (size > (stranger ? STRANGERS_BYTES : MAX_BYTES)) {
      throw new Rejection(
          HttpStatus.REQUEST_ENTITY_TOO_LARGE,
          stranger
              ? "Without a token, a body may have " + (STRANGERS_BYTES >> 10) + " KB."
              : TOO_LARGE);
    }
  }

  @Override
  public void close() {
    try (inflated) {
      sent.close();
    }
  }
}
