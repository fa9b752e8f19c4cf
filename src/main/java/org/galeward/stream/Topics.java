package org.galeward.stream;

import java.util.List;
import java.util.Properties;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** The names of the topics, which share a prefix. */
public record Topics(String prefix) {
  public static final Topics STANDARD = new Topics("galeward.");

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

  List<String> inputs() {
    return List.of(scores(), events(), signals());
  }

  /**
   * Creates the topics that are missing. Several instances may do so at once.
   *
   * @param partitions the count for new topics, unless an input topic exists and so sets it
   * @throws InputException if no broker answers, or the topics that exist do not fit together
   */
  public void create(Properties kafka, int partitions) {
    try (KafkaCluster cluster = new KafkaCluster(kafka)) {
      new TopicCreator(cluster, kafka, this).create(partitions);
    }
  }
}
