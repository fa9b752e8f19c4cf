package org.galeward.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.galeward.http.Api;
import org.galeward.http.Soon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command, signed in through a plug-in, on a broker that is first unfit and later down. */
class OutageIT {
  private static final Pattern PORT = Pattern.compile("on port (\\d+)");

  @TempDir Path folder;

  @Test
  @Timeout(300)
  void anOutageShowsInTheLogTheHealthAndTheMetrics() throws Exception {
    try (Broker broker =
        Broker.start(
            Map.of(
                "transaction.state.log.replication.factor",
                "3",
                "transaction.state.log.min.isr",
                "2",
                "broker.session.timeout.ms",
                "2000"))) {
      assertThatThrownBy(new TestStream(broker, folder)::start)
          .hasMessageContainingAll(
              "1 broker",
              "transaction.state.log.replication.factor=1, transaction.state.log.min.isr=1");
      broker.halt();
      broker.resume(
          Map.of(
              "transaction.state.log.replication.factor",
              "1",
              "transaction.state.log.min.isr",
              "1"));
      Process stream = start(broker);
      try {
        awaitLog(stream, "Galeward is streaming");
        broker.produce(Topics.STANDARD.scores(), "T1", "{");
        broker.awaitConsumed("galeward", Topics.STANDARD.scores());
        Soon.until(() -> !get("/prometheus").text().contains("last_commit_timestamp_seconds 0.0"));
        assertThat(get("/prometheus").text())
            .contains(
                "galeward_stream_dead_letters_total 1.0",
                "galeward_stream_lag_records 0.0",
                "galeward_stream_up 1.0");
        get("/health").expect(200);

        broker.halt();
        awaitLog(stream, "Cannot reach Kafka");
        assertThat(get("/health").expect(503).get("reason").asText()).contains("Kafka");
        assertThat(get("/prometheus").text()).contains("galeward_stream_broker_up 0.0");

        broker.resume(Map.of());
        broker.produce(Topics.STANDARD.scores(), "T1", TestStream.scores("A", 9));
        assertThat(
                broker
                    .consume(Topics.STANDARD.gradeChanges(), changes -> !changes.isEmpty())
                    .get(0)
                    .value())
            .contains("\"farm\":\"north\"");
        awaitLog(stream, "Kafka answers again");
        Soon.until(() -> get("/health").status() == 200);
      } finally {
        stream.destroyForcibly().onExit().join();
      }
    }
  }

  private Process start(Broker broker) throws IOException {
    String plugIn = PlugInLogin.class.getName();
    Path copy = folder.resolve("plug-in").resolve(plugIn.replace('.', '/') + ".class");
    Files.createDirectories(copy.getParent());
    try (var code = PlugInLogin.class.getResourceAsStream("PlugInLogin.class")) {
      Files.copy(code, copy);
    }
    Path config =
        Files.writeString(
            folder.resolve("kafka.properties"),
            """
            security.protocol=SASL_PLAINTEXT
            sasl.mechanism=PLAIN
            sasl.jaas.config=%s required username="tester" password="made-up";
            """
                .formatted(plugIn));
    ProcessBuilder command =
        new ProcessBuilder(
            "bin/galeward",
            "stream",
            "--bootstrap-servers=" + broker.saslServers(),
            "--kafka-config=" + config,
            "--state-dir=" + folder.resolve("state"),
            "--partitions=1",
            "--refresh=1s",
            "--port=0",
            "--farm=north");
    command.environment().put("GALEWARD_CLASSPATH", folder.resolve("plug-in").toString());
    command.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder);
    return command.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }

  private void awaitLog(Process stream, String words) throws Exception {
    while (!log().contains(words)) {
      assertThat(stream.isAlive()).as(log()).isTrue();
      Thread.sleep(100);
    }
  }

  private Api.Reply get(String path) throws IOException {
    String port = PORT.matcher(log()).results().findFirst().orElseThrow().group(1);
    return Api.send(
        "GET",
        URI.create("http://127.0.0.1:" + port + path),
        java.net.http.HttpRequest.BodyPublishers.noBody());
  }
}
