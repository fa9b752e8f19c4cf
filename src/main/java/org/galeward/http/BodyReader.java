package org.galeward.http;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.ServerHttpRequest;
import io.micronaut.http.body.AvailableByteBody;
import io.micronaut.http.body.ByteBody;
import io.micronaut.http.exceptions.ContentLengthExceededException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.zip.GZIPInputStream;
import org.galeward.fmea.Text;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;

/** Reads one request's body, within its own limit and the memory that all bodies share. */
final class BodyReader {
  static final int MAX_BYTES = 32 << 20;
  static final String TOO_LARGE =
      "A body may have " + (MAX_BYTES >> 20) + " MB, after any gzip is undone. Send it in parts.";

  /** Bodies up to this size are not counted, so that large ones never shut them out. */
  private static final int FREE_BYTES = 32 << 10;

  private final Semaphore shared;
  private int held;
  private boolean released;

  BodyReader(Semaphore shared) {
    this.shared = shared;
  }

  Mono<byte[]> read(HttpRequest<?> request, Scheduler workers) {
    String encoding =
        String.join(",", request.getHeaders().getAll(HttpHeaders.CONTENT_ENCODING))
            .toLowerCase(Locale.ROOT);
    return switch (encoding) {
      case "", "identity" -> receive(request);
      case "gzip", "x-gzip" -> receive(request).publishOn(workers).map(this::inflate);
      default ->
          Mono.error(
              new Rejection(
                  HttpStatus.UNSUPPORTED_MEDIA_TYPE,
                  "The Content-Encoding is " + Text.quote(encoding) + ". Send gzip, or none."));
    };
  }

  private Mono<byte[]> receive(HttpRequest<?> request) {
    ByteBody body = ((ServerHttpRequest<?>) request).byteBody();
    reserve(Math.max(request.getContentLength(), body.expectedLength().orElse(0)));
    if (body instanceof AvailableByteBody whole) {
      return Mono.just(whole.toByteArray());
    }
    return Flux.from(body.toByteArrayPublisher())
        .collect(
            ByteArrayOutputStream::new,
            (all, part) -> {
              reserve((long) all.size() + part.length);
              all.writeBytes(part);
            })
        .map(ByteArrayOutputStream::toByteArray)
        .onErrorMap(
            e -> !(e instanceof Rejection),
            e ->
                e instanceof ContentLengthExceededException
                    ? new Rejection(HttpStatus.REQUEST_ENTITY_TOO_LARGE, TOO_LARGE)
                    : new Rejection(HttpStatus.BAD_REQUEST, "The body broke off before its end."));
  }

  private byte[] inflate(byte[] packed) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      ByteArrayOutputStream all = new ByteArrayOutputStream();
      byte[] part = new byte[FREE_BYTES];
      for (int length = in.read(part); length >= 0; length = in.read(part)) {
        reserve((long) all.size() + length);
        all.write(part, 0, length);
      }
      return all.toByteArray();
    } catch (IOException e) {
      throw new Rejection(
          HttpStatus.BAD_REQUEST,
          "The body is marked as gzip, but is damaged, cut short or not gzip.");
    }
  }

  /** Makes room for a body of this size in all. */
  private synchronized void reserve(long size) {
    if (size > MAX_BYTES) {
      throw new Rejection(HttpStatus.REQUEST_ENTITY_TOO_LARGE, TOO_LARGE);
    }
    if (size > FREE_BYTES && size > held) {
      if (released || !shared.tryAcquire((int) size - held)) {
        throw new Rejection(
            HttpStatus.TOO_MANY_REQUESTS,
            "Other large bodies fill the service's memory. Try again shortly.");
      }
      held = (int) size;
    }
  }

  synchronized void release() {
    shared.release(held);
    held = 0;
    released = true;
  }
}
