package org.galeward.stream;

import java.util.HashSet;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** Kafka's own settings, as the user gave them. */
final class ClientSettings {
  private static final Pattern SECRET = Pattern.compile("password|jaas|secret|\\.key$|user\\.info");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

  private static final Pattern MISSING_CLASS =
      Pattern.compile(
          "ClassNotFound|NoClassDefFound|could not be found|^LoginException: No .* found");

  private ClientSettings() {}

  /** Returns a copy in which, as in Kafka Streams, a setting with the client's prefix prevails. */
  static Properties of(Properties kafka, String prefix) {
    Properties settings = new Properties();
    settings.putAll(kafka);
    kafka.forEach(
        (key, value) -> {
          if (key.toString().startsWith(prefix)) {
            settings.put(key.toString().substring(prefix.length()), value);
          }
        });
    return settings;
  }

  /**
   * Returns a failure's first cause with no word of a secret, as Kafka quotes a faulty JAAS line.
   */
  static String reason(Throwable failure, Properties kafka) {
    Throwable first = failure;
    while (first.getCause() != null) {
      first = first.getCause();
    }
    Set<String> hidden = new HashSet<>();
    kafka.forEach(
        (key, value) -> {
          if (SECRET.matcher(key.toString()).find()) {
            WORD.matcher(value.toString()).results().forEach(word -> hidden.add(word.group()));
          }
        });
    String message =
        first.getClass().getSimpleName()
            + (first.getMessage() == null ? "" : ": " + first.getMessage());
    return WORD.matcher(message)
        .replaceAll(word -> hidden.contains(word.group()) ? "***" : word.group())
        .replaceFirst("\\.$", "");
  }

  /** Returns the settings of a service's producer, whose records must not be lost. */
  static Properties ofWriter(Properties kafka) {
    Properties writing = of(kafka, "producer.");
    writing.put(ProducerConfig.ACKS_CONFIG, "all");
    writing.remove(ProducerConfig.TRANSACTIONAL_ID_CONFIG);
    return writing;
  }

  /** Returns what to do about a failure of Kafka's client. */
  static String fix(Throwable failure, Properties kafka) {
    return MISSING_CLASS.matcher(reason(failure, kafka)).find()
        ? "Name the plug-in's jars in the variable GALEWARD_CLASSPATH."
        : "Check --bootstrap-servers, --kafka-config and the user's rights.";
  }

  static Optional<Long> number(Properties kafka, String key) {
    try {
      return Optional.ofNullable(kafka.get(key))
          .map(value -> Long.valueOf(value.toString().strip()));
    } catch (NumberFormatException e) {
      throw new InputException(
          "--kafka-config",
          key
              + " is "
              + Text.quote(String.valueOf(kafka.get(key)))
              + ", but must be a whole number.",
          "Correct the setting.");
    }
  }
}
