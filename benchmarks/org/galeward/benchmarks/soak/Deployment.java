package org.galeward.benchmarks.soak;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.galeward.service.store.PostgresCluster;
import org.galeward.stream.Broker;
import org.galeward.stream.Topics;

/** A broker, PostgreSQL, two services and two instances of the stream, all on loopback. */
final class Deployment {
  static final int PARTITIONS = 4;
  static final Duration SESSION = Duration.ofSeconds(3);

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final List<Part> parts = new ArrayList<>();
  final List<URI> services = new ArrayList<>();
  final Properties kafka = new Properties();

  private final List<Program> programs = new CopyOnWriteArrayList<>();

  private record Postgres(PostgresCluster cluster) implements Part {
    @Override
    public String name() {
      return "postgres";
    }

    @Override
    public boolean isReady() {
      return true;
    }

    @Override
    public void crash() {
      cluster.crash();
      cluster.start();
    }

    @Override
    public List<ProcessHandle> processes() throws IOException {
      ProcessHandle first = cluster.postmaster();
      return Stream.concat(Stream.of(first), first.children()).toList();
    }
  }

  /** Starts every part. They end with this JVM. */
  Deployment(Path folder, Path catalogue, String webhook) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
    int[] ports = Broker.freePorts(5);
    kafka.put("bootstrap.servers", "127.0.0.1:" + ports[0]);
    Program broker = broker(folder, ports);
    PostgresCluster postgres = PostgresCluster.create();
    postgres.start();
    await("the broker", broker::isReady);
    Topics.STANDARD.create(kafka, PARTITIONS);
    // Short timeouts let a freeze of seconds cause a rebalance, and a kill be taken over as soon.
    Path config =
        Files.writeString(
            folder.resolve("kafka.properties"),
            """
            bootstrap.servers=%s
            session.timeout.ms=%d
            heartbeat.interval.ms=500
            transaction.timeout.ms=8000
            commit.interval.ms=500
            """
                .formatted(kafka.get("bootstrap.servers"), SESSION.toMillis()));
    List<String> common = List.of("--catalogue=" + catalogue, "--kafka-config=" + config);
    for (int i = 1; i <= 2; i++) {
      services.add(URI.create("http://127.0.0.1:" + ports[2 + i]));
      galeward(
          "stream" + i,
          folder,
          "Galeward is streaming",
          common,
          "stream",
          "--state-dir=" + folder.resolve("state" + i),
          "--farm=north",
          "--refresh=1s",
          "--catch-up=2s");
      galeward(
          "service" + i,
          folder,
          "Galeward is listening",
          common,
          "serve",
          "--port=" + ports[2 + i],
          "--database=" + postgres.url("postgres"),
          "--webhook=" + webhook);
      parts.add(i == 1 ? new Postgres(postgres) : broker);
    }
  }

  private void galeward(
      String name, Path folder, String greeting, List<String> common, String... own)
      throws IOException {
    List<String> command =
        Stream.of(List.of("bin/galeward"), List.of(own), common).flatMap(List::stream).toList();
    Program program = new Program(name, folder, greeting, command);
    programs.add(program);
    parts.add(program);
  }

  private Program broker(Path folder, int[] ports) throws Exception {
    Properties settings = new Properties();
    settings.putAll(Broker.format(folder.resolve("kafka"), ports));
    // A broker that was killed is let in again only when its session has ended.
    settings.put("broker.session.timeout.ms", "4000");
    Path file = folder.resolve("broker.properties");
    try (var out = Files.newBufferedWriter(file)) {
      settings.store(out, null);
    }
    Path logging =
        Files.writeString(
            folder.resolve("logback.xml"),
            """
            <configuration>
              <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
                <encoder><pattern>%d %level %msg%n</pattern></encoder>
              </appender>
              <logger name="kafka.server.KafkaRaftServer" level="INFO"/>
              <root level="WARN"><appender-ref ref="out"/></root>
            </configuration>
            """);
    List<String> command = new ArrayList<>(Program.JVM);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(
        command,
        "-Dlogback.configurationFile=" + logging,
        "-cp",
        System.getProperty("java.class.path"),
        "kafka.Kafka",
        file.toString());
    Program broker = new Program("broker", folder, "Kafka Server started", command);
    programs.add(broker);
    return broker;
  }

  /** Supervises the parts until something holds, and throws if it does not come to. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("Gave up waiting for " + what + ".");
      }
      for (Program program : programs) {
        program.isReady();
      }
      Thread.sleep(200);
    }
  }

  /** Returns how many times a part ended by itself. */
  int collapses() {
    return programs.stream().mapToInt(Program::collapses).sum();
  }

  void stop() {
    programs.forEach(Program::close);
  }
}
