package org.galeward.stream;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker and its KRaft controller, in this process and on loopback only. */
public final class Broker implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static Broker shared;

  private final Path folder;
  private final String servers;
  private final String saslServers;
  private final Map<String, String> settings;
  private KafkaRaftServer server;
  private final KafkaProducer<String, String> producer;

  private Broker(Map<String, String> more) throws Exception {
    folder = Files.createTempDirectory("galeward-broker");
    int[] ports = freePorts(3);
    servers = "127.0.0.1:" + ports[0];
    saslServers = "127.0.0.1:" + ports[2];
    settings = format(folder, ports);
    resume(more);
    Properties sending = properties();
    sending.put("linger.ms", "5");
    sending.put("batch.size", "131072");
    producer = new KafkaProducer<>(sending, new StringSerializer(), new StringSerializer());
  }

  /** Starts a broker for the caller alone to use and to close. */
  public static Broker start() {
    return start(Map.of());
  }

  static Broker start(Map<String, String> settings) {
    try {
      return new Broker(settings);
    } catch (Exception e) {
      throw new IllegalStateException("The broker did not start", e);
    }
  }

  /** Returns the broker that lives as long as the JVM. Give each test topics of its own. */
  public static synchronized Broker shared() {
    if (shared == null) {
      shared = start();
      Runtime.getRuntime().addShutdownHook(new Thread(shared::close));
    }
    return shared;
  }

  public static int[] freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    while (sockets.size() < count) {
      sockets.add(new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1})));
    }
    int[] ports = sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    for (ServerSocket socket : sockets) {
      socket.close();
    }
    return ports;
  }

  /**
   * Prepares a folder, and returns the settings of a broker on ports for clients, its controller
   * and SASL.
   */
  public static Map<String, String> format(Path folder, int[] ports) throws Exception {
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .addDirectory(folder.toString())
        .setMetadataLogDirectory(folder.toString())
        .setControllerListenerName("CONTROLLER")
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .run();
    String controller = "127.0.0.1:" + ports[1];
    String clients =
        "PLAINTEXT://127.0.0.1:" + ports[0] + ",SASL_PLAINTEXT://127.0.0.1:" + ports[2];
    Map<String, String> settings = new HashMap<>();
    settings.put("process.roles", "broker,controller");
    settings.put("node.id", "1");
    settings.put("listeners", clients + ",CONTROLLER://" + controller);
    settings.put("advertised.listeners", clients);
    settings.put(
        "listener.security.protocol.map",
        "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_PLAINTEXT:SASL_PLAINTEXT");
    settings.put("sasl.enabled.mechanisms", "PLAIN");
    settings.put(
        "listener.name.sasl_plaintext.plain.sasl.jaas.config",
        "org.apache.kafka.common.security.plain.PlainLoginModule required user_tester=\"made-up\";");
    settings.put("controller.listener.names", "CONTROLLER");
    settings.put("controller.quorum.voters", "1@" + controller);
    settings.put("log.dirs", folder.toString());
    settings.put("auto.create.topics.enable", "false");
    settings.put("offsets.topic.num.partitions", "1");
    settings.put("offsets.topic.replication.factor", "1");
    settings.put("transaction.state.log.num.partitions", "1");
    settings.put("transaction.state.log.replication.factor", "1");
    settings.put("transaction.state.log.min.isr", "1");
    settings.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "500");
    settings.put("group.initial.rebalance.delay.ms", "0");
    settings.put("group.min.session.timeout.ms", "500");
    settings.put("log.cleaner.dedupe.buffer.size", "4194304");
    settings.put("controlled.shutdown.enable", "false");
    // A busy machine must not make the controller fence its only broker.
    settings.put("broker.session.timeout.ms", "120000");
    settings.put("broker.heartbeat.interval.ms", "200");
    return settings;
  }

  /** Returns the value for {@code bootstrap.servers}. */
  public String servers() {
    return servers;
  }

  /** Returns the address that asks for SASL PLAIN, as tester with the password made-up. */
  String saslServers() {
    return saslServers;
  }

  void halt() {
    server.shutdown();
    server.awaitShutdown();
  }

  /** Starts with the ports and the data that it had. */
  void resume(Map<String, String> changes) {
    settings.putAll(changes);
    server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
    server.startup();
  }

  /** Returns new client settings that name this broker. */
  public Properties properties() {
    Properties properties = new Properties();
    properties.put("bootstrap.servers", servers);
    return properties;
  }

  /** Returns a new client, which the caller closes. */
  public Admin admin() {
    return Admin.create(properties());
  }

  /** Returns once the broker has the record. */
  public void produce(String topic, String key, String value) {
    produce(List.of(new ProducerRecord<>(topic, key, value)));
  }

  /** Returns once the broker has all the records. */
  public void produce(List<ProducerRecord<String, String>> records) {
    var sent = records.stream().map(producer::send).toList();
    producer.flush();
    try {
      for (var receipt : sent) {
        receipt.get();
      }
    } catch (Exception e) {
      throw new IllegalStateException("The broker refused a record", e);
    }
  }

  /** Returns all that is committed to the topic now. */
  public List<ConsumerRecord<String, String>> consume(String topic) {
    return consume(topic, records -> true);
  }

  /**
   * Reads the topic's committed records from its start, until none is left and they are enough.
   *
   * @throws AssertionError if that takes two minutes
   */
  public List<ConsumerRecord<String, String>> consume(
      String topic, Predicate<List<ConsumerRecord<String, String>>> enough) {
    return consume(properties(), topic, enough);
  }

  /** The same from any broker. */
  public static List<ConsumerRecord<String, String>> consume(
      Properties kafka, String topic, Predicate<List<ConsumerRecord<String, String>>> enough) {
    Properties reading = new Properties();
    reading.putAll(kafka);
    reading.put("isolation.level", "read_committed");
    reading.put("auto.offset.reset", "earliest");
    reading.put("fetch.max.wait.ms", "50");
    List<ConsumerRecord<String, String>> records = new ArrayList<>();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try (var consumer =
        new KafkaConsumer<>(reading, new StringDeserializer(), new StringDeserializer())) {
      while (System.nanoTime() < deadline) {
        if (consumer.assignment().isEmpty()) {
          consumer.assign(
              consumer.partitionsFor(topic).stream()
                  .map(partition -> new TopicPartition(topic, partition.partition()))
                  .toList());
          continue;
        }
        consumer.poll(Duration.ofMillis(100)).forEach(records::add);
        if (isAtEnd(consumer) && enough.test(records)) {
          return records;
        }
      }
    }
    throw new AssertionError(
        "Gave up on %s after %d records, the last of them %s"
            .formatted(
                topic,
                records.size(),
                records.isEmpty() ? "none" : records.get(records.size() - 1)));
  }

  /**
   * Returns once a group has committed every record of the topics, written without transactions.
   */
  public void awaitConsumed(String group, String... topics) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    try (Admin admin = admin()) {
      Map<TopicPartition, OffsetSpec> partitions = new HashMap<>();
      for (String topic : topics) {
        producer
            .partitionsFor(topic)
            .forEach(
                one ->
                    partitions.put(
                        new TopicPartition(topic, one.partition()), OffsetSpec.latest()));
      }
      var ends = new HashMap<>(admin.listOffsets(partitions).all().get());
      ends.values().removeIf(end -> end.offset() == 0);
      while (!ends.isEmpty()) {
        if (System.nanoTime() > deadline) {
          throw new AssertionError(group + " has not finished " + ends.keySet());
        }
        Thread.sleep(50);
        var done = admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get();
        ends.entrySet()
            .removeIf(
                end ->
                    done.get(end.getKey()) != null
                        && done.get(end.getKey()).offset() >= end.getValue().offset());
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException("The broker gave no offsets", e);
    }
  }

  private static boolean isAtEnd(KafkaConsumer<String, String> consumer) {
    return consumer.assignment().stream()
        .allMatch(partition -> consumer.currentLag(partition).orElse(1) <= 0);
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    halt();
    try {
      Utils.delete(folder.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
