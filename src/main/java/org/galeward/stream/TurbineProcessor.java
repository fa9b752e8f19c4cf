package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.galeward.fmea.InputException;
import org.galeward.json.Json;
import org.galeward.json.stream.DeadLetterJson;
import org.galeward.scada.events.Event;
import org.jspecify.annotations.Nullable;

/**
 * Takes one partition's records, and regrades its turbines in rounds.
 *
 * <p>What is to be regraded is known in memory only. A task that starts anywhere begins with a
 * round of all its turbines, and an assessment that has not changed is not written, so nothing is
 * lost or doubled.
 */
@SuppressWarnings("NullAway.Init") // Kafka calls init first
final class TurbineProcessor implements Processor<byte[], byte[], byte[], byte[]> {
  private static final Duration TICK = Duration.ofMillis(100);

  /** A round works this long at a time, so that input flows and transactions stay short. */
  private static final Duration SLICE = Duration.ofMillis(50);

  private static final int MAX_WAITS = 2;
  private static final int QUOTED_BYTES = 16 << 10;

  private final GradingStream.Settings settings;
  private final GlobalStores view;
  private final InputRecords records;
  private final double[] values;

  /** The turbines for the next round, with how many rounds each has waited for the totals. */
  private final Map<String, Integer> touched = new HashMap<>();

  private final Deque<String> round = new ArrayDeque<>();
  private ProcessorContext<byte[], byte[]> context;
  private TaskStores states;
  private long nextRound;
  private String swept = "";

  TurbineProcessor(GradingStream.Settings settings, GlobalStores view) {
    this.settings = settings;
    this.view = view;
    records = new InputRecords(settings.scoring().catalogue(), settings.times());
    values = new double[settings.scoring().catalogue().signals().layout().names().size()];
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    this.context = context;
    states = new TaskStores(settings, view, context);
    touched.clear();
    round.clear();
    swept = "";
    context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    RecordMetadata from = context.recordMetadata().orElseThrow();
    try {
      take(from.topic(), InputRecords.turbine(record.key()), record.value());
    } catch (InputException e) {
      byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
      String quoted = new String(value, 0, Math.min(value.length, QUOTED_BYTES), UTF_8);
      reject(
          record.key(),
          new DeadLetterJson(
              from.topic(), from.partition(), from.offset(), quoted, null, reason(e)));
    }
  }

  private void take(String topic, String name, byte @Nullable [] value) {
    if (value == null || value.length > InputRecords.MAX_BYTES) {
      throw new InputException(
          "",
          "the value is missing, or over " + InputRecords.MAX_BYTES + " bytes.",
          "Send one JSON object.");
    }
    Instant now = Instant.ofEpochMilli(context.currentSystemTimeMs());
    if (topic.equals(settings.topics().scores())) {
      Instant time = records.timeOfScores(value, now);
      states.post(name, records.scores(name, value), time);
      return;
    }
    if (topic.equals(settings.topics().events())) {
      List<Event> events = records.events(name, value, now);
      states.feed(name, waiting -> events.forEach(event -> waiting.add(event, settings.grace())));
    } else {
      Instant time = records.sample(name, value, values, now);
      states.feed(name, waiting -> waiting.add(time, values, settings.grace()));
    }
    touched.putIfAbsent(name, 0);
  }

  private void tick(long now) {
    if (round.isEmpty()) {
      if (now < nextRound) {
        return;
      }
      String basis = states.fleet().count() + " " + states.assessor().ruleBase().id();
      round.addAll(basis.equals(swept) ? touched.keySet() : states.names());
      swept = basis;
    }
    for (long end = System.nanoTime() + SLICE.toNanos();
        !round.isEmpty() && System.nanoTime() < end; ) {
      refresh(round.remove());
    }
    nextRound = now + settings.refresh().toMillis();
  }

  private void refresh(String name) {
    int waits = Objects.requireNonNullElse(touched.remove(name), 0);
    try {
      if (!states.refresh(name, waits >= MAX_WAITS)) {
        touched.put(name, waits + 1);
      }
    } catch (InputException e) {
      reject(name.getBytes(UTF_8), new DeadLetterJson(null, null, null, null, name, reason(e)));
    }
  }

  private static String reason(InputException fault) {
    return fault.problems().stream()
        .limit(10)
        .map(problem -> problem.worded(new StreamWords()).toString())
        .collect(joining(" "));
  }

  private void reject(byte @Nullable [] key, DeadLetterJson letter) {
    byte[] kept =
        key == null ? new byte[0] : Arrays.copyOf(key, Math.min(key.length, QUOTED_BYTES));
    context.forward(
        new Record<>(kept, Json.bytes(letter), context.currentSystemTimeMs()),
        GradingTopology.DEAD_LETTERS);
  }
}
