package org.galeward.http;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.exceptions.ServerStartupException;
import io.micronaut.runtime.graceful.GracefulShutdownCapable;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.service.Service;
import org.galeward.service.store.Tokens;
import org.jspecify.annotations.Nullable;

/** The running HTTP service. Closing it leaves the service and its database open. */
public final class Server implements AutoCloseable {
  /** The default for the requests that one caller may make in a second. */
  public static final int RATE_LIMIT = 10_000;

  private static final Duration GRACE = Duration.ofSeconds(25);
  private static final int WORKERS = 32;

  /**
   * Where and how to listen.
   *
   * @param host the address, or its name
   * @param port the port; 0 takes any free one
   * @param allowedHosts further names under which callers reach the service
   * @param rateLimit requests a second for each caller; 0 for no limit
   * @param tls the certificate and key; null for plain HTTP
   * @param proxies those that may name their clients to the log
   */
  public record Settings(
      String host,
      int port,
      List<String> allowedHosts,
      int rateLimit,
      @Nullable Tls tls,
      TrustedProxies proxies) {
    public Settings {
      if (port < 0 || port > 65_535) {
        throw new InputException(
            "--port",
            "the port is " + port + ".",
            "Give one from 1 to 65535, or 0 for any free port.");
      }
      if (rateLimit < 0 || rateLimit > 1_000_000_000) {
        throw new InputException(
            "--rate-limit",
            "the limit is " + rateLimit + ".",
            "Give the requests a second, up to a billion, or 0 for no limit.");
      }
      allowedHosts = allowedHosts.stream().map(HostFilter::checkedName).toList();
    }

    public Settings(
        String host, int port, List<String> allowedHosts, int rateLimit, @Nullable Tls tls) {
      this(host, port, allowedHosts, rateLimit, tls, TrustedProxies.NONE);
    }

    /** Returns plain HTTP on any free port of the loopback address. */
    public static Settings local() {
      return new Settings("127.0.0.1", 0, List.of(), RATE_LIMIT, null);
    }

    /** Tells whether only this machine can connect. */
    public boolean isLoopback() {
      return address().isLoopbackAddress();
    }

    InetAddress address() {
      try {
        return InetAddress.getByName(host);
      } catch (UnknownHostException e) {
        throw new InputException(
            "--host",
            Text.quote(host) + " is not a known address.",
            "Give an address of this machine, or 0.0.0.0 for all of them.");
      }
    }
  }

  private final ApplicationContext context;
  private final EmbeddedServer listener;
  private final URI uri;

  private Server(ApplicationContext context, EmbeddedServer listener, Settings settings) {
    this.context = context;
    this.listener = listener;
    String host = settings.host().isEmpty() ? settings.address().getHostAddress() : settings.host();
    boolean needsBrackets = host.contains(":") && !host.startsWith("[");
    uri =
        URI.create(
            (settings.tls() == null ? "http://" : "https://")
                + (needsBrackets ? "[" + host + "]" : host)
                + ":"
                + listener.getPort());
  }

  /** Returns once the service takes requests. */
  public static Server start(Service service, Settings settings) {
    Tokens tokens = new Tokens(service.database());
    requireTokenIfExposed(tokens, settings);
    // Nothing but the settings configures it, so no stray variable or file can lift a guard.
    ApplicationContext context =
        ApplicationContext.builder()
            .deduceEnvironment(false)
            .enableDefaultPropertySources(false)
            .properties(properties(settings))
            .singletons(service, service.database(), tokens, settings)
            .start();
    try {
      return new Server(context, context.getBean(EmbeddedServer.class).start(), settings);
    } catch (RuntimeException e) {
      context.close();
      throw e instanceof ServerStartupException && e.getCause() instanceof IOException cause
          ? cannotListen(settings, cause)
          : e;
    }
  }

  private static void requireTokenIfExposed(Tokens tokens, Settings settings) {
    boolean loopback = settings.isLoopback();
    if ((!loopback || !settings.allowedHosts().isEmpty() || !settings.proxies().isEmpty())
        && tokens.list().stream().allMatch(token -> token.revoked() != null)) {
      throw new InputException(
          !loopback
              ? "--host"
              : settings.allowedHosts().isEmpty() ? "--trusted-proxy" : "--allow-host",
          "other machines could reach the service, and the store holds no live token.",
          "Make one first with galeward token create, on the same store.");
    }
  }

  private static InputException cannotListen(Settings settings, IOException cause) {
    return new InputException(
        "",
        "Galeward cannot listen on port "
            + settings.port()
            + " of "
            + settings.host()
            + ": "
            + cause.getMessage()
            + ".",
        "Stop the program that has the port, or choose another --port or --host.");
  }

  private static Map<String, Object> properties(Settings settings) {
    Map<String, Object> all = new HashMap<>();
    all.put("micronaut.application.name", "galeward");
    all.put("logger.config", System.getProperty("logback.configurationFile", "logback.xml"));
    all.put("micronaut.server.host", settings.address().getHostAddress());
    all.put("micronaut.server.port", settings.port());
    all.put("micronaut.server.max-request-size", BodyReader.MAX_BYTES);
    all.put("micronaut.server.max-request-buffer-size", BodyReader.MAX_BYTES);
    // Netty would inflate a body before its sender is known, and accept one that is cut short.
    all.put("micronaut.server.netty.request-decompression-enabled", false);
    // HostFilter is stricter, and knows the names of proxies.
    all.put("micronaut.server.cors.localhost-pass-through", true);
    all.put("micronaut.security.reject-not-found", false);
    all.put("micronaut.security.basic-auth.enabled", false);
    all.put("micronaut.security.token.enabled", false);
    all.put("micronaut.security.endpoints.introspection.enabled", false);
    all.put("micronaut.executors.blocking.type", "fixed");
    all.put("micronaut.executors.blocking.number-of-threads", WORKERS);
    for (String loops :
        List.of("micronaut.netty.event-loops.default", "micronaut.server.netty.parent")) {
      all.put(loops + ".shutdown-quiet-period", Duration.ZERO);
    }
    all.put("endpoints.all.enabled", false);
    all.put("endpoints.health.enabled", true);
    all.put("endpoints.health.details-visible", "NEVER");
    for (String unused : List.of("disk-space", "discovery-client", "deadlocked-threads")) {
      all.put("endpoints.health." + unused + ".enabled", false);
    }
    all.put("endpoints.health.service-ready-indicator-enabled", false);
    all.put("micronaut.health.monitor.enabled", false);
    all.put("micronaut.metrics.export.prometheus.enabled", true);
    // RequestLog times the requests, under labels that no caller can multiply.
    for (String unused : List.of("web", "logback", "executor")) {
      all.put("micronaut.metrics.binders." + unused + ".enabled", false);
    }
    if (settings.tls() != null) {
      all.put("micronaut.server.ssl.enabled", true);
      all.put("micronaut.server.ssl.port", settings.port());
    }
    return all;
  }

  /** Returns the address, with no path. */
  public URI uri() {
    return uri;
  }

  ApplicationContext context() {
    return context;
  }

  /** Stops listening, and gives the requests in flight up to 25 seconds to finish. */
  @Override
  public void close() {
    // Micronaut's own graceful stop begins only once its beans can no longer be looked up.
    if (listener.isRunning() && listener instanceof GracefulShutdownCapable draining) {
      draining
          .shutdownGracefully()
          .toCompletableFuture()
          .completeOnTimeout(null, GRACE.toSeconds(), TimeUnit.SECONDS)
          .join();
    }
    context.close();
  }
}
