package org.galeward.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.galeward.service.Service;
import org.galeward.service.store.Database;

/** A server in this JVM, and its client. Headers are given as names and values in turn. */
public final class Api implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();

  /** An answer. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Reply(int status, HttpHeaders headers, byte[] body) {
    public String text() {
      return new String(body, UTF_8);
    }

    public JsonNode json() {
      try {
        return JSON.readTree(body);
      } catch (IOException e) {
        throw new UncheckedIOException(text(), e);
      }
    }

    /** Returns the header's value; empty if there is none. */
    public String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    /** Checks the status, and returns the document. */
    public JsonNode expect(int expected) {
      assertThat(status).as(this::text).isEqualTo(expected);
      return json();
    }

    /** Checks for a problem document with this status and these parts, and returns it. */
    public JsonNode problem(int expected, String... parts) {
      JsonNode problem = expect(expected);
      assertThat(header("Content-Type")).isEqualTo("application/problem+json");
      assertThat(problem.path("status").asInt()).isEqualTo(expected);
      assertThat(problem.path("requestId").asText()).isEqualTo(header("X-Request-Id"));
      assertThat(problem.path("detail").asText()).isNotEmpty();
      for (String part : parts) {
        assertThat(text()).contains(part);
      }
      return problem;
    }
  }

  private final Service service;
  private final Server server;

  private Api(Service service, Server server) {
    this.service = service;
    this.server = server;
  }

  /** Starts on a free loopback port. Closing leaves the database open. */
  public static Api start(Database database) {
    return start(database, Service.Settings.standard());
  }

  public static Api start(Database database, Service.Settings settings) {
    return start(database, settings, Server.Settings.local());
  }

  public static Api start(Database database, Service.Settings settings, Server.Settings listening) {
    Service service = Service.open(database, settings);
    return new Api(service, Server.start(service, listening));
  }

  public Service service() {
    return service;
  }

  public Server server() {
    return server;
  }

  public URI uri() {
    return server.uri();
  }

  public Reply get(String path, String... headers) {
    return send("GET", path, BodyPublishers.noBody(), headers);
  }

  /** Posts text, as JSON unless the headers give another Content-Type. */
  public Reply post(String path, String body, String... headers) {
    List<String> all = new ArrayList<>(List.of(headers));
    if (all.stream().noneMatch("Content-Type"::equalsIgnoreCase)) {
      all.addAll(List.of("Content-Type", "application/json"));
    }
    return post(path, body.getBytes(UTF_8), all.toArray(String[]::new));
  }

  public Reply post(String path, byte[] body, String... headers) {
    return send("POST", path, BodyPublishers.ofByteArray(body), headers);
  }

  public Reply send(String method, String path, BodyPublisher body, String... headers) {
    return send(method, URI.create(uri() + path), body, headers);
  }

  /** Calls a server that may be in another process. */
  public static Reply send(String method, URI uri, BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(uri).method(method, body).timeout(Duration.ofSeconds(60));
    if (headers.length > 0) {
      request.headers(headers);
    }
    try {
      HttpResponse<byte[]> response =
          CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    server.close();
    service.close();
  }
}
