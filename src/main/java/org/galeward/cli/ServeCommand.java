package org.galeward.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galeward.Galeward;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.http.Server;
import org.galeward.http.Tls;
import org.galeward.http.TrustedProxies;
import org.galeward.http.Webhooks;
import org.galeward.input.source.Source;
import org.galeward.method.drools.JobRules;
import org.galeward.method.drools.Strategies;
import org.galeward.service.Retention;
import org.galeward.service.Service;
import org.galeward.service.store.Database;
import org.galeward.stream.ServiceLink;
import org.galeward.stream.Topics;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the HTTP service until the process is told to stop. */
@Command(
    name = "serve",
    description = "Serves the fleet, its jobs and the rule bases over HTTP.",
    footer = {
      "  galeward serve",
      "  galeward serve --host 0.0.0.0 --tls-cert chain.pem --tls-key key.pem"
    })
final class ServeCommand extends Subcommand {
  private static final Pattern SPAN = Pattern.compile("([1-9]\\d{0,5})([smhd])");

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The default is 8080; 0 takes any free port.")
  int port = 8080;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description =
          "The address to listen on. The default is 127.0.0.1; any but a loopback address needs a token.")
  String host = "127.0.0.1";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      split = ",",
      description =
          "A name under which callers reach the service, as through a proxy. Needs a token.")
  List<String> allowedHosts = new ArrayList<>();

  @Option(
      names = "--trusted-proxy",
      paramLabel = "ADDRESS",
      split = ",",
      description =
          "A proxy's address or network, whose X-Forwarded-For names the client in the log. Needs a token.")
  List<String> trustedProxies = new ArrayList<>();

  @Option(
      names = "--tls-cert",
      paramLabel = "FILE",
      description = "Serve HTTPS with this PEM certificate chain.")
  @Nullable Path certificate;

  @Option(names = "--tls-key", paramLabel = "FILE", description = "Its PEM private key.")
  @Nullable Path key;

  @Option(
      names = "--rate-limit",
      paramLabel = "N",
      description =
          "Requests a second for each caller. The default is "
              + Server.RATE_LIMIT
              + "; 0 is no limit.")
  int rateLimit = Server.RATE_LIMIT;

  @Mixin StoreOptions store;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "The first rule base of a new store. Later ones are posted to /v1/rule-bases.")
  @Nullable Path model;

  @Option(
      names = "--strategies",
      paramLabel = "FILE",
      description = "Your own strategy rules: DRL, or a decision table. They run as code.")
  @Nullable Path strategies;

  @Option(
      names = "--job-rules",
      paramLabel = "FILE",
      description = "Your own job rules, in the same forms.")
  @Nullable Path jobRules;

  @Option(
      names = "--webhook",
      paramLabel = "URL",
      description =
          "Post news of jobs to this address, signed with "
              + Webhooks.SECRET
              + ". It may be repeated.")
  List<String> webhooks = new ArrayList<>();

  @Option(
      names = "--stale-after",
      paramLabel = "SPAN",
      description = "A turbine with no newer data is stale: 90m, 24h (the default) or 7d.")
  String staleAfter = "24h";

  @Option(
      names = "--keep-signals",
      paramLabel = "SPAN",
      description = "Delete raw signals older than this, such as 730d. The default keeps them all.")
  @Nullable String keepSignals;

  @Option(
      names = "--keep-history",
      paramLabel = "SPAN",
      description = "The same for the turbines' changes of grade.")
  @Nullable String keepHistory;

  @Mixin ScoringOptions scoring;

  @Mixin KafkaOptions kafka;

  @Option(
      names = "--no-consume",
      description = "Publish rule bases to Kafka, but leave the stream's assessments there.")
  boolean noConsume;

  @Override
  int run(Terminal terminal) throws IOException {
    Server.Settings listening =
        new Server.Settings(
            host, port, allowedHosts, rateLimit, tls(), new TrustedProxies(trustedProxies));
    boolean inTheClear = !listening.isLoopback() && listening.tls() == null;
    Service.Settings settings =
        new Service.Settings(
            strategies(),
            scoring.scoring(),
            model == null ? null : Source.of(model),
            span("--stale-after", staleAfter),
            Clock.systemUTC(),
            jobRules == null
                ? JobRules.shipped()
                : JobRules.compile(
                    jobRules.toString(), Source.of(jobRules).bytes(Galeward.MAX_RULE_FILE_BYTES)),
            scoring.catalogueText(),
            new Retention(
                keepSignals == null ? null : span("--keep-signals", keepSignals),
                keepHistory == null ? null : span("--keep-history", keepHistory)));
    Webhooks.Receivers receivers =
        webhooks.isEmpty()
            ? null
            : new Webhooks.Receivers(webhooks, System.getenv(Webhooks.SECRET));
    Function<Service, @Nullable ServiceLink> linking = linking();
    CompletableFuture<Boolean> stop = new CompletableFuture<>();
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    try (Database database = store.open();
        Service service = Service.open(database, settings);
        Webhooks unusedSenders = receivers == null ? null : Webhooks.start(service, receivers);
        Server server = Server.start(service, listening);
        ServiceLink unused = linking.apply(service)) {
      // The JVM ends when its hooks do, so this one waits for them all to close.
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    stop.complete(true);
                    stopped.join();
                  },
                  "stop"));
      if (inTheClear) {
        terminal.note(
            "Warning: tokens will cross the network unencrypted. Pass --tls-cert and --tls-key, or put a TLS proxy in front.");
      }
      if (service.replayed() > 0) {
        terminal.note(
            "Warning: "
                + Text.count(service.replayed(), "turbine")
                + " had been scored under other settings, and were scored anew. If that was not meant, start again with the --catalogue of the last run.");
      }
      terminal.out().write(("Galeward is listening on " + server.uri() + "\n").getBytes(UTF_8));
      terminal.out().flush();
      stop.join();
    } finally {
      if (stop.isDone() && LoggerFactory.getILoggerFactory() instanceof LoggerContext log) {
        log.stop();
      }
      stopped.complete(true);
    }
    return DONE;
  }

  /** Checks the Kafka options before the store is touched. */
  private Function<Service, @Nullable ServiceLink> linking() {
    if (!kafka.isGiven() && !noConsume) {
      return service -> null;
    }
    Properties settings = kafka.properties();
    List<Topics> topics = kafka.topics();
    return service -> ServiceLink.start(service, settings, topics, !noConsume);
  }

  private @Nullable Tls tls() {
    if (certificate != null && key != null) {
      return Tls.read(certificate, key);
    }
    if (certificate != null || key != null) {
      throw new InputException(
          key == null ? "--tls-cert" : "--tls-key",
          "HTTPS needs a certificate and its key.",
          "Pass both --tls-cert and --tls-key.");
    }
    return null;
  }

  private Strategies strategies() {
    return strategies == null
        ? Strategies.shipped()
        : Strategies.compile(
            strategies.toString(), Source.of(strategies).bytes(Galeward.MAX_RULE_FILE_BYTES));
  }

  /** Reads a span of time such as {@code 24h}. */
  static Duration span(String option, String text) {
    Matcher span = SPAN.matcher(text);
    if (!span.matches()) {
      throw new InputException(
          option,
          Text.quote(text) + " is not a span of time.",
          "Give a whole number with s, m, h or d, such as 24h.");
    }
    return Duration.parse((span.group(2).equals("d") ? "P" : "PT") + text);
  }
}
