package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.galeward.json.Json;
import org.galeward.service.Service;

/**
 * A webhook's receiver on loopback, which verifies each message with the Standard Webhooks library.
 */
public final class Receiver implements AutoCloseable {
  public static final String SECRET =
      "whsec_"
          + Base64.getEncoder().encodeToString("a made-up key for these tests".getBytes(UTF_8));

  public record Delivery(String id, JsonNode body, int status) {}

  public final List<Delivery> deliveries = new CopyOnWriteArrayList<>();
  volatile int status = 204;
  volatile CountDownLatch gate = new CountDownLatch(0);

  private final Webhook verifier;
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final ExecutorService threads = Executors.newCachedThreadPool();

  public Receiver() throws Exception {
    verifier = new Webhook(SECRET);
    server.createContext("/", this::take);
    server.setExecutor(threads);
    server.start();
  }

  private void take(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      verifier.verify(body, exchange.getRequestHeaders());
      int answer = status;
      deliveries.add(
          new Delivery(
              exchange.getRequestHeaders().getFirst("webhook-id"),
              Json.mapper().readTree(body),
              answer));
      gate.await();
      exchange.sendResponseHeaders(answer, -1);
    } catch (WebhookVerificationException | InterruptedException e) {
      throw new IOException(e);
    }
  }

  public String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
  }

  Webhooks listenTo(Service service) {
    return Webhooks.start(service, new Webhooks.Receivers(List.of(url()), SECRET));
  }

  List<JsonNode> taken(String prefix) {
    return deliveries.stream()
        .filter(delivery -> delivery.status() == 204)
        .map(Delivery::body)
        .filter(body -> body.get("type").asText().startsWith(prefix))
        .toList();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
