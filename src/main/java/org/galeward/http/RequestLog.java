package org.galeward.http;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import java.security.Principal;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.galeward.fmea.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The outermost filter: gives each request an id, a log line, a timing and the safety headers. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class RequestLog implements Ordered {
  private static final Logger LOG = LoggerFactory.getLogger(RequestLog.class);
  private static final String HEADER = "X-Request-Id";
  private static final String ID = "galeward.id";
  private static final String START = "galeward.start";
  private static final Pattern PLAIN_ID = Pattern.compile("[\\w.:-]{1,64}");
  private static final int LOGGED_PATH = 200;
  private static final Duration[] BUCKETS =
      LongStream.of(1, 5, 25, 100, 500, 2_500, 10_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);
  private static final Map<String, String> SAFETY =
      Map.of(
          "X-Content-Type-Options", "nosniff",
          "Content-Security-Policy",
              "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Referrer-Policy", "same-origin",
          "Cache-Control", "no-store");

  private record Labels(String method, String route, int status) {}

  private final MeterRegistry meters;
  private final TrustedProxies proxies;
  private final Map<Labels, Timer> timers = new ConcurrentHashMap<>();

  RequestLog(MeterRegistry meters, Server.Settings settings) {
    proxies = settings.proxies();
    this.meters = meters;
  }

  @Override
  public int getOrder() {
    return ServerFilterPhase.FIRST.before();
  }

  /** Returns the caller's own id for the request if it is plain, and otherwise a random one. */
  static String id(HttpRequest<?> request) {
    if (request.getAttribute(ID).orElse(null) instanceof String known) {
      return known;
    }
    String given = request.getHeaders().get(HEADER);
    String id =
        given != null && PLAIN_ID.matcher(given).matches()
            ? given
            : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    request.setAttribute(ID, id);
    return id;
  }

  @RequestFilter
  void start(HttpRequest<?> request) {
    request.setAttribute(START, System.nanoTime());
  }

  @ResponseFilter
  void finish(HttpRequest<?> request, MutableHttpResponse<?> response) {
    MutableHttpHeaders headers = response.getHeaders();
    if (headers.contains(HEADER)) {
      return;
    }
    String id = id(request);
    headers.add(HEADER, id);
    SAFETY.forEach(
        (name, value) -> {
          if (!headers.contains(name)) {
            headers.add(name, value);
          }
        });
    long nanos =
        request.getAttribute(START).orElse(null) instanceof Long start
            ? System.nanoTime() - start
            : 0;
    // The enum has one name for all unknown methods.
    Labels labels =
        new Labels(
            request.getMethod().name(),
            BasicHttpAttributes.getUriTemplate(request).orElse("none"),
            response.code());
    timers.computeIfAbsent(labels, this::timer).record(nanos, TimeUnit.NANOSECONDS);
    if (LOG.isInfoEnabled()) {
      // The path is still percent-encoded, so it has no space. The query is never logged.
      String path = String.valueOf(request.getPath());
      LOG.info(
          "id={} method={} path={} status={} ms={} from={} caller={}",
          id,
          labels.method(),
          Text.printable(path.substring(0, Math.min(path.length(), LOGGED_PATH))),
          labels.status(),
          nanos / 1_000_000,
          proxies
              .client(
                  request.getRemoteAddress().getAddress(),
                  request.getHeaders().getAll("X-Forwarded-For"))
              .getHostAddress(),
          request.getUserPrincipal().map(Principal::getName).map(Text::quote).orElse("-"));
    }
  }

  /** Covers the requests that are too malformed to reach the filters. */
  void finishIfUnfiltered(HttpRequest<?> request, MutableHttpResponse<?> response) {
    if (request.getAttribute(START).isEmpty()) {
      finish(request, response);
    }
  }

  private Timer timer(Labels labels) {
    return Timer.builder("http.server.requests")
        .description("The time from a request's headers to its answer")
        .tags(
            "method",
            labels.method(),
            "uri",
            labels.route(),
            "status",
            String.valueOf(labels.status()))
        .serviceLevelObjectives(BUCKETS)
        .register(meters);
  }
}
