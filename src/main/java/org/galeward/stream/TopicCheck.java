package org.galeward.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/**
 * Checks that topics keep what the stream needs. A setting that could change a result is refused,
 * and one that only limits a replay draws a warning.
 */
final class TopicCheck {
  private final KafkaCluster cluster;
  private final Topics topics;
  private final Consumer<Problem> warnings;
  private final List<Problem> faults = new ArrayList<>();

  /** What a topic's settings let the broker drop. */
  private record Retention(boolean compacts, boolean expires, long maxBytes) {
    static Retention of(Map<String, String> settings) {
      String policy = settings.getOrDefault("cleanup.policy", "delete");
      return new Retention(
          policy.contains("compact"),
          policy.contains("delete")
              && Stream.of("retention.ms", "retention.bytes")
                  .anyMatch(limit -> !settings.getOrDefault(limit, "-1").startsWith("-")),
          Long.parseLong(settings.getOrDefault("max.message.bytes", "1048588")));
    }
  }

  TopicCheck(KafkaCluster cluster, Topics topics, Consumer<Problem> warnings) {
    this.cluster = cluster;
    this.topics = topics;
    this.warnings = warnings;
  }

  /** Checks every topic of an application, and throws all the faults at once. */
  void all(String application) {
    topics.inputs().forEach(this::input);
    input(GradingTopology.rerouted(application));
    faults.addAll(ruleBases());
    faults.addAll(table(topics.fleet(), "the fleet's totals would lose its quiet turbines"));
    List<String> changelogs = GradingTopology.changelogs(application);
    for (String changelog : cluster.partitions(changelogs).keySet()) {
      faults.addAll(table(changelog, "quiet turbines would lose their state"));
    }
    table(topics.assessments(), "a new or restored service would not learn of a quiet turbine")
        .forEach(warnings);
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    truncation(application);
  }

  /** Returns the fault of a topic that would lose its rule base. An empty one has none to lose. */
  List<Problem> ruleBases() {
    List<Problem> found =
        table(topics.ruleBases(), "the stream would fall back to the model of its options");
    Map<TopicPartition, Long> ends = cluster.ends(Map.of(topics.ruleBases(), 1));
    if (ends.containsValue(0L)) {
      found.forEach(warnings);
      return List.of();
    }
    if (ends.equals(cluster.starts(Map.of(topics.ruleBases(), 1)))) {
      warnings.accept(
          new Problem(
              topics.ruleBases(),
              "its rule base has been deleted, so the model of the stream's options is in force.",
              "Start a linked service, which publishes it again."));
    }
    return found;
  }

  private void input(String topic) {
    Retention retention = retention(topic);
    String mend = alter(topic, "cleanup.policy=delete,retention.ms=-1,retention.bytes=-1");
    if (retention.compacts()) {
      Problem problem =
          new Problem(
              topic,
              "the topic is compacted, so it drops all but a turbine's last record, read or not.",
              mend);
      // A record of scores may well hold all of its turbine's modes.
      if (topic.equals(topics.scores())) {
        warnings.accept(problem);
      } else {
        faults.add(problem);
      }
    } else if (retention.expires()) {
      warnings.accept(
          new Problem(topic, "its records expire, so a replay would lack the older ones.", mend));
    }
  }

  /** Checks a topic in which each key's last record must stay. */
  private List<Problem> table(String topic, String loss) {
    Retention retention = retention(topic);
    String mend = alter(topic, "cleanup.policy=compact");
    if (retention.maxBytes() < GradingTopology.MAX_OUTPUT) {
      warnings.accept(
          new Problem(
              topic,
              "it takes records of only "
                  + retention.maxBytes()
                  + " bytes, and a larger one would stop the stream.",
              alter(topic, "max.message.bytes=1048588")));
    }
    if (!retention.compacts() && !retention.expires()) {
      warnings.accept(
          new Problem(topic, "the topic is not compacted, so it grows without end.", mend));
    }
    return retention.expires()
        ? List.of(new Problem(topic, "its records expire, and then " + loss + ".", mend))
        : List.of();
  }

  private Retention retention(String topic) {
    Map<String, String> settings = cluster.settings(ConfigResource.Type.TOPIC, topic);
    if (settings.isEmpty()) {
      warnings.accept(
          new Problem(
              topic,
              "its settings cannot be read, so they were not checked.",
              "Give the user the right DescribeConfigs."));
      return new Retention(
          !topic.endsWith("-repartition") && !topics.inputs().contains(topic),
          false,
          Long.MAX_VALUE);
    }
    return Retention.of(settings);
  }

  private void truncation(String application) {
    Map<TopicPartition, Long> read = cluster.committed(application);
    Map<String, Long> lost = new TreeMap<>();
    cluster
        .starts(cluster.partitions(topics.inputs()))
        .forEach(
            (partition, start) ->
                lost.merge(
                    partition.topic(),
                    Math.max(0, start - read.getOrDefault(partition, 0L)),
                    Long::sum));
    lost.values().removeIf(count -> count == 0);
    lost.forEach(
        (topic, count) ->
            warnings.accept(
                new Problem(
                    topic,
                    "the input is truncated. Up to "
                        + Text.count(count, "record")
                        + " had been deleted before "
                        + Text.quote(application)
                        + " read them, so its scores may be too low.",
                    "Send the whole history to a new --topic-prefix, or go on with the --application-id that had read it.")));
  }

  private static String alter(String topic, String settings) {
    return "Run kafka-configs.sh --bootstrap-server HOST:PORT --alter --topic "
        + topic
        + " --add-config "
        + settings;
  }
}
