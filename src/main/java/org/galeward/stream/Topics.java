package org.galeward.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** The names of the topics, which share a prefix. */
public record Topics(String prefix) {
  public static final Topics STANDARD = new Topics("galeward.");

  private static final int MAX_PARTITIONS = 10_000;

  public Topics {
    if (!prefix.matches("[A-Za-z0-9._-]{0,200}")) {
      throw new InputException(
          "--topic-prefix",
          Text.quote(prefix) + " cannot begin a topic's name.",
          "Use up to 200 letters, digits, dots, hyphens and underscores.");
    }
  }

  public String scores() {
    return prefix + "scores";
  }

  public String events() {
    return prefix + "events";
  }

  public String signals() {
    return prefix + "signals";
  }

  public String ruleBases() {
    return prefix + "rule-bases";
  }

  public String assessments() {
    return prefix + "assessments";
  }

  public String gradeChanges() {
    return prefix + "grade-changes";
  }

  public String deadLetters() {
    return prefix + "dead-letters";
  }

  public String fleet() {
    return prefix + "fleet";
  }

  /**
   * Creates the topics that are missing, with the broker's default replication. Several instances
   * may do so at once.
   *
   * @param partitions the count for new topics, unless an input topic exists and so sets it
   * @throws InputException if no broker answers, or the topics that exist do not fit together
   */
  public void create(Properties kafka, int partitions) {
    if (partitions < 1 || partitions > MAX_PARTITIONS) {
      throw new InputException(
          "--partitions", partitions + " is not from 1 to " + MAX_PARTITIONS + ".", "");
    }
    try (KafkaCluster cluster = new KafkaCluster(kafka)) {
      int count = shared(cluster.partitions(inputs())).orElse(partitions);
      List<NewTopic> wanted = new ArrayList<>();
      for (String name :
          List.of(scores(), events(), signals(), assessments(), gradeChanges(), deadLetters())) {
        wanted.add(topic(name, count));
      }
      wanted.add(compacted(fleet(), count));
      // A rival with another count may have been quicker.
      shared(cluster.ensure(wanted));
      createRuleBases(cluster);
    }
  }

  void createRuleBases(KafkaCluster cluster) {
    int count = cluster.ensure(List.of(compacted(ruleBases(), 1))).getOrDefault(ruleBases(), 1);
    if (count != 1) {
      throw new InputException(
          ruleBases(),
          "the topic has " + count + " partitions, but rule bases keep their order only in one.",
          "Delete it, and Galeward creates it anew.");
    }
  }

  private List<String> inputs() {
    return List.of(scores(), events(), signals());
  }

  /** Returns the partition count that the input topics share, if any of them exists. */
  private Optional<Integer> shared(Map<String, Integer> counts) {
    Map<String, Integer> inputs = new TreeMap<>(counts);
    inputs.keySet().retainAll(inputs());
    if (Set.copyOf(inputs.values()).size() > 1) {
      throw new InputException(
          "Kafka",
          "the input topics differ in their partitions, "
              + inputs
              + ", so a turbine's records would not meet.",
          "Create them with the same count, or choose another --topic-prefix.");
    }
    return inputs.values().stream().findFirst();
  }

  private static NewTopic topic(String name, int partitions) {
    return new NewTopic(name, Optional.of(partitions), Optional.empty());
  }

  private static NewTopic compacted(String name, int partitions) {
    return topic(name, partitions)
        .configs(Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT));
  }
}
