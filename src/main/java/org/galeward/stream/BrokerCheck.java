package org.galeward.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.apache.kafka.common.config.ConfigResource;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** Refuses a cluster that cannot run transactions, for which Kafka's clients would only wait. */
final class BrokerCheck {
  private BrokerCheck() {}

  static void require(KafkaCluster cluster, long transactionMillis) {
    List<String> brokers = cluster.brokers();
    Map<String, String> settings = cluster.settings(ConfigResource.Type.BROKER, brokers.get(0));
    ToLongFunction<String> number = name -> Long.parseLong(settings.getOrDefault(name, "0"));
    List<String> mends = new ArrayList<>();
    for (List<String> log :
        List.of(
            List.of("__consumer_offsets", "offsets.topic.replication.factor"),
            List.of(
                "__transaction_state",
                "transaction.state.log.replication.factor",
                "transaction.state.log.min.isr"))) {
      List<String> names = log.subList(1, log.size());
      // Once the topic exists, a count of brokers that is too low only means that some are down.
      long replicas = cluster.replicas(log.get(0)).orElse(0);
      long most =
          replicas > 0 ? replicas : Math.min(brokers.size(), number.applyAsLong(names.get(0)));
      names.stream()
          .skip(replicas > 0 ? 1 : 0)
          .filter(name -> number.applyAsLong(name) > most)
          .forEach(name -> mends.add(name + "=" + most));
    }
    if (!mends.isEmpty()) {
      throw new InputException(
          "Kafka",
          "the cluster has "
              + Text.count(brokers.size(), "broker")
              + ", and its settings ask for more copies of its offsets or transactions than it can keep.",
          "Start more brokers, or restart each with " + String.join(", ", mends) + ".");
    }
    long longest = number.applyAsLong("transaction.max.timeout.ms");
    if (longest > 0 && transactionMillis > longest) {
      throw new InputException(
          "--kafka-config",
          "a transaction may take "
              + transactionMillis
              + " ms, but the brokers' transaction.max.timeout.ms is "
              + longest
              + ".",
          "Lower commit.interval.ms and transaction.timeout.ms.");
    }
  }
}
