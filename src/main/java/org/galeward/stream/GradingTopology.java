package org.galeward.stream;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/** The topology. The names of its stores are part of the stored format. */
final class GradingTopology {
  static final String TURBINES = "turbines";
  static final String WAITING = "waiting";
  static final String CHECKPOINTS = "checkpoints";
  static final String SUMMARIES = "summaries";
  static final String RULE_BASE = "rule-base";

  static final String ASSESSMENTS = "assessments";
  static final String CHANGES = "grade-changes";
  static final String DEAD_LETTERS = "dead-letters";
  static final String FLEET = "fleet";
  static final String REROUTED = "rerouted";

  /** Under Kafka's default limit for a record. */
  static final int MAX_OUTPUT = 900_000;

  private static final List<String> STORES = List.of(TURBINES, WAITING, CHECKPOINTS);

  private GradingTopology() {}

  /** The name is like those of Kafka Streams' own topics, so the same rights and tools cover it. */
  static String rerouted(String application) {
    return application + "-rerouted-repartition";
  }

  static List<String> changelogs(String application) {
    return STORES.stream().map(store -> application + "-" + store + "-changelog").toList();
  }

  static Topology of(
      GradingStream.Settings settings, String application, int partitions, StreamWatch watch) {
    Topics topics = settings.topics();
    GlobalStores view = new GlobalStores(settings);
    // Event time is read from the values, so no record's own timestamp can stop the stream.
    Topology topology =
        new Topology()
            .addSource(
                null,
                "input",
                new WallclockTimestampExtractor(),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer(),
                topics.scores(),
                topics.events(),
                topics.signals(),
                rerouted(application))
            .addProcessor(
                "grade",
                () ->
                    new TurbineProcessor(
                        settings, view, new Router(rerouted(application), partitions), watch),
                "input");
    for (String store : STORES) {
      topology.addStateStore(
          Stores.keyValueStoreBuilder(
                  Stores.persistentKeyValueStore(store), Serdes.String(), Serdes.ByteArray())
              .withCachingEnabled(),
          "grade");
    }
    new TreeMap<>(
            Map.of(
                ASSESSMENTS,
                topics.assessments(),
                CHANGES,
                topics.gradeChanges(),
                DEAD_LETTERS,
                topics.deadLetters(),
                FLEET,
                topics.fleet(),
                REROUTED,
                rerouted(application)))
        .forEach(
            (sink, topic) ->
                topology.addSink(
                    sink, topic, new ByteArraySerializer(), new ByteArraySerializer(), "grade"));
    addGlobal(topology, SUMMARIES, topics.fleet(), value -> true);
    addGlobal(
        topology,
        RULE_BASE,
        topics.ruleBases(),
        value -> value != null && GlobalStores.read(value) != null);
    return topology;
  }

  private static void addGlobal(
      Topology topology, String store, String topic, Predicate<byte @Nullable []> sound) {
    topology.addGlobalStore(
        Stores.keyValueStoreBuilder(
                Stores.inMemoryKeyValueStore(store), Serdes.String(), Serdes.ByteArray())
            .withLoggingDisabled(),
        store + "-source",
        new WallclockTimestampExtractor(),
        new StringDeserializer(),
        new ByteArrayDeserializer(),
        topic,
        store + "-keeper",
        () ->
            new ContextualProcessor<String, byte[], Void, Void>() {
              @Override
              public void process(Record<String, byte[]> record) {
                if (record.key() != null && sound.test(record.value())) {
                  context()
                      .<KeyValueStore<String, byte[]>>getStateStore(store)
                      .put(record.key(), record.value());
                }
              }
            });
  }
}
