package org.galeward.stream;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.NewTopic;
import org.galeward.fmea.InputException;

/** Creates topics that keep what a replay, a restart and a restored service need. */
record TopicCreator(KafkaCluster cluster, Properties kafka, Topics topics) {
  private static final int MAX_PARTITIONS = 10_000;
  private static final String POLICY = "cleanup.policy";

  private static final Map<String, String> EVERYTHING =
      Map.of(POLICY, "delete", "retention.ms", "-1", "retention.bytes", "-1");

  private static final Map<String, String> LATEST_AND_A_WEEK =
      Map.of(POLICY, "compact", "min.compaction.lag.ms", millis(Duration.ofDays(7)));

  /** Each start reads all of such a topic, and Kafka compacts only segments that it has closed. */
  private static final Map<String, String> LATEST =
      Map.of(POLICY, "compact", "segment.ms", millis(Duration.ofHours(1)));

  /** Creates the topics of the prefix, and returns how many partitions the inputs have. */
  int create(int partitions) {
    if (partitions < 1 || partitions > MAX_PARTITIONS) {
      throw new InputException(
          "--partitions", partitions + " is not from 1 to " + MAX_PARTITIONS + ".", "");
    }
    int count = shared(cluster.partitions(topics.inputs())).orElse(partitions);
    List<NewTopic> wanted = new ArrayList<>();
    topics.inputs().forEach(name -> wanted.add(topic(name, count, EVERYTHING)));
    wanted.add(topic(topics.assessments(), count, LATEST_AND_A_WEEK));
    wanted.add(topic(topics.gradeChanges(), count, Map.of()));
    wanted.add(topic(topics.deadLetters(), count, Map.of()));
    wanted.add(topic(topics.fleet(), count, LATEST));
    // A rival with another count may have been quicker.
    int made = shared(cluster.ensure(wanted)).orElseThrow();
    createRuleBases();
    return made;
  }

  void createRuleBases() {
    ensure(
        topic(topics.ruleBases(), 1, LATEST),
        "rule bases keep their order only in one.",
        "Delete it, and Galeward creates it anew.");
  }

  /** Its records must outlast any pause of the stream, which deletes those that it has read. */
  void createRerouted(String name, int partitions) {
    Map<String, String> settings = new HashMap<>(EVERYTHING);
    settings.put("segment.bytes", Integer.toString(50 << 20));
    ensure(
        topic(name, partitions, settings),
        "the inputs have " + partitions + ", and this application's state is divided as before.",
        "Replay the topics with a new --application-id.");
  }

  private void ensure(NewTopic topic, String objection, String fix) {
    Integer count = cluster.ensure(List.of(topic)).get(topic.name());
    if (!Objects.equals(count, topic.numPartitions())) {
      throw new InputException(
          topic.name(), "the topic has " + count + " partitions, but " + objection, fix);
    }
  }

  /** Returns the partition count that the input topics share, if any of them exists. */
  private Optional<Integer> shared(Map<String, Integer> counts) {
    Map<String, Integer> inputs = new TreeMap<>(counts);
    inputs.keySet().retainAll(topics.inputs());
    if (Set.copyOf(inputs.values()).size() > 1) {
      throw new InputException(
          "Kafka",
          "the input topics differ in their partitions, " + inputs + ".",
          "Create them with the same count, or choose another --topic-prefix.");
    }
    return inputs.values().stream().findFirst();
  }

  /** Takes the replication from the settings that Kafka Streams has for its own topics. */
  private NewTopic topic(String name, int partitions, Map<String, String> retention) {
    Map<String, String> settings = new HashMap<>(retention);
    ClientSettings.number(kafka, "topic.min.insync.replicas")
        .ifPresent(count -> settings.put("min.insync.replicas", count.toString()));
    Optional<Short> replicas =
        ClientSettings.number(kafka, "replication.factor")
            .filter(count -> count != -1)
            .map(count -> (short) Math.min(count, Short.MAX_VALUE));
    return new NewTopic(name, Optional.of(partitions), replicas).configs(settings);
  }

  private static String millis(Duration time) {
    return Long.toString(time.toMillis());
  }
}
