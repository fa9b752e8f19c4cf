package org.galeward.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Problem;
import org.galeward.input.config.CatalogueFile;
import org.galeward.input.config.ModelFile;
import org.galeward.input.feeds.time.TimeOptions;
import org.galeward.method.drools.Strategies;
import org.galeward.scada.ScoringSettings;
import org.galeward.stream.Broker;
import org.galeward.stream.GradingStream;
import org.galeward.stream.Topics;

/** One instance with one thread, on a backlog of made-up signals in a broker on loopback. */
public final class StreamSuite {
  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  private static final int PARTITIONS = 4;
  private static final List<String> TEMPERATURES =
      List.of(
          "main_bearing_temp",
          "generator_housing_temp",
          "generator_winding_temp",
          "gearbox_oil_temp");

  private final Broker broker;
  private final int turbines;
  private final Topics topics;
  private final SplittableRandom random = new SplittableRandom(1);
  private int steps;
  private double wind = 8;
  private double heat;

  private StreamSuite(Broker broker, int turbines) {
    this.broker = broker;
    this.turbines = turbines;
    topics = new Topics("fleet" + turbines + ".");
  }

  public static void main(String[] args) throws IOException {
    Path state = Files.createTempDirectory("galeward-state");
    try (Broker broker = Broker.start()) {
      // The first fleet is long enough to finish its training, and it warms the JVM up.
      new StreamSuite(broker, 10).run(100 * 144, false, state);
      new StreamSuite(broker, 1_000).run(700, false, state);
      new StreamSuite(broker, 10_000).run(70, true, state);
    } finally {
      Utils.delete(state.toFile());
    }
  }

  private void run(int backlog, boolean live, Path state) {
    Properties kafka = broker.properties();
    topics.create(kafka, PARTITIONS);
    send(backlog);
    kafka.put("application.id", group());
    kafka.put("state.dir", state.toString());
    try (GradingStream stream =
        GradingStream.start(
            new GradingStream.Settings(
                kafka,
                topics,
                PARTITIONS,
                ScoringSettings.of(CatalogueFile.shipped("default").orElseThrow()),
                new Assessor(CompiledRuleBase.of(ModelFile.shipped()), Strategies::shipped),
                Duration.ofHours(1),
                Duration.ofSeconds(10),
                Duration.ofMinutes(5),
                TimeOptions.NONE,
                "default"),
            StreamSuite::warn)) {
      if (!stream.awaitRunning()) {
        throw new IllegalStateException("The stream did not start", stream.failure().join());
      }
      long start = System.nanoTime();
      long busy = threadNanos();
      broker.awaitConsumed(group(), topics.signals());
      double seconds = (System.nanoTime() - start) / 1e9;
      double cpuSeconds = (threadNanos() - busy) / 1e9;
      if (!broker.consume(topics.deadLetters()).isEmpty()) {
        throw new IllegalStateException("Records were refused");
      }
      long records = (long) turbines * backlog;
      System.out.printf(
          "%,6d turbines %,10d records %6.1f s %,8.0f records/s %,8.0f a second of the thread's CPU%n",
          turbines, records, seconds, records / seconds, records / cpuSeconds);
      if (live) {
        regrade();
      }
      for (String store : List.of("waiting", "checkpoints", "turbines", "summaries")) {
        System.out.printf("    %-12s %,7d bytes a turbine%n", store, bytes(stream, store));
      }
    }
  }

  private String group() {
    return topics.prefix() + "suite";
  }

  /** Gives each turbine one more record, and takes the work up to its new assessment. */
  private void regrade() {
    awaitAssessments();
    long before = threadNanos();
    send(1);
    int size = awaitAssessments();
    System.out.printf(
        "    one more record each: %.2f ms of CPU a turbine, and an assessment of %,d bytes%n",
        (threadNanos() - before) / 1e6 / turbines, size);
  }

  /** Waits until every turbine is assessed with all its data, and returns an assessment's size. */
  private int awaitAssessments() {
    String current = "\"" + time(steps - 1) + "\"";
    Set<String> done = new HashSet<>();
    AtomicInteger seen = new AtomicInteger();
    var all =
        broker.consume(
            topics.assessments(),
            records -> {
              records.subList(seen.getAndSet(records.size()), records.size()).stream()
                  .filter(record -> record.value().contains(current))
                  .forEach(record -> done.add(record.key()));
              return done.size() == turbines;
            });
    return all.get(all.size() - 1).serializedValueSize();
  }

  private long threadNanos() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().matches(group() + ".*-StreamThread-\\d+"))
        .mapToLong(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))
        .sum();
  }

  /** Returns the mean size of the entries that a store has so far. */
  private static long bytes(GradingStream stream, String store) {
    long bytes = 0;
    long count = 0;
    var query =
        StoreQueryParameters.fromNameAndType(
            store, QueryableStoreTypes.<String, byte[]>keyValueStore());
    try (var entries = stream.streams().store(query).all()) {
      for (; entries.hasNext(); count++) {
        var entry = entries.next();
        bytes += entry.key.length() + entry.value.length;
      }
    }
    return bytes / Math.max(1, count);
  }

  private static Instant time(int step) {
    return START.plusSeconds(600L * step);
  }

  /** Sends 10-minute steps with the turbines interleaved. Temperatures follow power, with a lag. */
  private void send(int count) {
    List<ProducerRecord<String, String>> records = new ArrayList<>();
    for (int end = steps + count; steps < end; steps++) {
      wind = Math.abs(wind + 0.02 * (8 - wind) + random.nextDouble(-1, 1));
      double load = Math.min(1, Math.pow(wind / 12, 3));
      heat += 0.15 * (load - heat);
      double ambient = 12 + 4 * Math.sin(steps * Math.PI / 72);
      String opening = "{\"time\":\"" + time(steps) + "\"";
      for (int turbine = 0; turbine < turbines; turbine++) {
        StringBuilder row = new StringBuilder(opening);
        append(row, "power_kw", 5000 * load);
        append(row, "rotor_rpm", 6 + 6 * load);
        append(row, "ambient_temp", ambient);
        TEMPERATURES.forEach(name -> append(row, name, ambient + 12 + 20 * heat));
        records.add(new ProducerRecord<>(topics.signals(), "T" + turbine, row + "}"));
      }
      if (records.size() >= 10_000 || steps == end - 1) {
        broker.produce(records);
        records.clear();
      }
    }
  }

  private void append(StringBuilder row, String name, double value) {
    row.append(",\"")
        .append(name)
        .append("\":")
        .append(Math.round(value * random.nextDouble(9.8, 10.2)) / 10.0);
  }

  private static void warn(Problem warning) {
    System.err.println(warning);
  }
}
