package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.json.Json;
import org.galeward.json.stream.StreamHealthJson;

/** Serves an instance's {@code /health} and {@code /prometheus}, which name no turbine. */
public final class StatusServer implements AutoCloseable {
  private static final double SECOND = 1_000;

  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  /** Takes the address, so that one in use is refused before the stream joins its group. */
  public StatusServer(String host, int port) {
    // The JDK's server has these limits only as properties, and none by default.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
    System.getProperties().putIfAbsent("jdk.httpserver.maxConnections", "256");
    try {
      server = HttpServer.create(new InetSocketAddress(host, port), 0);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "--port",
          "cannot listen on " + Text.quote(host + ":" + port) + ": " + e.getMessage() + ".",
          "Choose another --port or --host.");
    }
  }

  /** Starts to answer, and returns the port. */
  public int serve(GradingStream stream) {
    StreamWatch watch = stream.watch();
    Backlog backlog = watch.backlog;
    gauge("up", "1 if the health is UP", () -> stream.trouble().isEmpty() ? 1 : 0);
    gauge("broker.up", "1 if Kafka answers", () -> watch.brokerAnswers() ? 1 : 0);
    gauge("lag.records", "Input that no instance has committed", backlog::records);
    gauge(
        "lag.seconds",
        "All input that is older than this is done",
        () -> (System.currentTimeMillis() - backlog.doneUpTo()) / SECOND);
    gauge(
        "last.commit.timestamp.seconds",
        "When an instance was last seen to commit new input",
        () -> backlog.committedAt() / SECOND);
    FunctionCounter.builder("galeward.stream.dead.letters", watch.deadLetters, LongAdder::sum)
        .description("Records that this instance has refused")
        .register(meters);
    server.createContext("/", exchange -> answer(exchange, stream));
    server.setExecutor(threads);
    server.start();
    return server.getAddress().getPort();
  }

  private void gauge(String name, String description, Supplier<Number> value) {
    Gauge.builder("galeward.stream." + name, value).description(description).register(meters);
  }

  private void answer(HttpExchange exchange, GradingStream stream) throws IOException {
    try (exchange) {
      switch (exchange.getRequestURI().getPath()) {
        case "/health" -> {
          String trouble = stream.trouble().orElse(null);
          send(
              exchange,
              trouble == null ? 200 : 503,
              "application/json",
              Json.text(new StreamHealthJson(trouble == null ? "UP" : "DOWN", trouble)));
        }
        case "/prometheus" -> send(exchange, 200, "text/plain; version=0.0.4", meters.scrape());
        default -> send(exchange, 404, "text/plain", "Ask for /health or /prometheus.\n");
      }
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    boolean head = exchange.getRequestMethod().equals("HEAD");
    byte[] body = head ? new byte[0] : text.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, head ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
