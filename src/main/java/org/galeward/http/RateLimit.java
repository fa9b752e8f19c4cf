package org.galeward.http;

import io.github.bucket4j.Bucket;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.security.Principal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.galeward.fmea.Text;

/** A bucket for each token's name, and one that all strangers share, so that they stay few. */
@Singleton
final class RateLimit {
  private final int perSecond;
  private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

  RateLimit(Server.Settings settings) {
    perSecond = settings.rateLimit();
  }

  boolean admits(HttpRequest<?> request) {
    return perSecond == 0
        || buckets
            .computeIfAbsent(
                request.getUserPrincipal().map(Principal::getName).orElse(""), name -> bucket())
            .tryConsume(1);
  }

  Rejection exceeded() {
    return new Rejection(
        HttpStatus.TOO_MANY_REQUESTS,
        "A caller may make "
            + Text.count(perSecond, "request")
            + " a second. Slow down, or send larger batches.");
  }

  private Bucket bucket() {
    return Bucket.builder()
        .withNanosecondPrecision()
        .addLimit(limit -> limit.capacity(perSecond).refillGreedy(perSecond, Duration.ofSeconds(1)))
        .build();
  }
}
