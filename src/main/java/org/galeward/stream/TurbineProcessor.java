package org.galeward.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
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

  private static final int QUOTED_BYTES = 16 << 10;

  private final GradingStream.Settings settings;
  private final GlobalStores view;
  private final Router router;
  private final StreamWatch watch;
  private final InputRecords records;
  private final double[] values;
  private final Deque<String> round = new ArrayDeque<>();
  private ProcessorContext<byte[], byte[]> context;
  private TaskStores states;
  private TurbineGrader grader;
  private boolean onlyOwn;
  private long nextRound;

  TurbineProcessor(
      GradingStream.Settings settings, GlobalStores view, Router router, StreamWatch watch) {
    this.settings = settings;
    this.view = view;
    this.router = router;
    this.watch = watch;
    records = new InputRecords(settings.scoring().catalogue(), settings.times());
    values = new double[settings.scoring().catalogue().signals().layout().names().size()];
  }

  @Override
  public void init(ProcessorContext<byte[], byte[]> context) {
    this.context = context;
    states = new TaskStores(settings.scoring(), context);
    grader = new TurbineGrader(settings, view, states, watch.backlog, context);
    round.clear();
    onlyOwn = false;
    context.schedule(TICK, PunctuationType.WALL_CLOCK_TIME, this::tick);
  }

  /**
   * The first release kept a turbine wherever its records arrived. Such state goes home ahead of
   * any record that builds on it. Kafka lets nothing be sent from {@link #init}.
   */
  private void sendStrangersHome() {
    if (onlyOwn) {
      return;
    }
    onlyOwn = true;
    for (String name : states.names()) {
      byte[] key = name.getBytes(UTF_8);
      if (!router.isHome(key, context)) {
        List<byte[]> chunks = ChunkedStore.cut(states.release(name));
        int left = chunks.size();
        for (byte[] chunk : chunks) {
          router.sendHome(
              key,
              chunk,
              new Router.Origin(Router.STATE, context.taskId().partition(), --left),
              context);
        }
      }
    }
  }

  @Override
  public void process(Record<byte[], byte[]> record) {
    sendStrangersHome();
    Router.Origin from = router.origin(record, context.recordMetadata().orElseThrow());
    byte[] value = record.value();
    try {
      String name = InputRecords.turbine(record.key());
      if (from.topic().equals(Router.STATE)) {
        adopt(name, states.gather(name, from, value));
      } else if (value == null || value.length > InputRecords.MAX_BYTES) {
        throw new InputException(
            "",
            "the value is missing, or over " + InputRecords.MAX_BYTES + " bytes.",
            "Send one JSON object.");
      } else if (router.isHome(record.key(), context)) {
        take(from.topic(), name, value);
      } else {
        router.sendHome(record.key(), value, from, context);
      }
    } catch (InputException e) {
      String quoted =
          value == null ? "" : new String(value, 0, Math.min(value.length, QUOTED_BYTES), UTF_8);
      reject(
          record.key(),
          new DeadLetterJson(
              from.topic(),
              from.partition(),
              from.offset(),
              quoted,
              null,
              reason(e),
              settings.farm()));
    }
  }

  private void adopt(String name, byte @Nullable [] state) {
    if (state == null) {
      return;
    }
    if (!states.adopt(name, state)) {
      reject(
          name,
          "An earlier release had split the turbine's history between partitions, and only its later part could be kept. Replay the topics with a new --application-id.");
    }
    grader.touch(name);
  }

  private void take(String topic, String name, byte[] value) {
    Instant now = Instant.ofEpochMilli(context.currentSystemTimeMs());
    if (topic.equals(settings.topics().scores())) {
      Instant time = records.timeOfScores(value, now);
      grader.post(name, records.scores(name, value), time);
      return;
    }
    if (topic.equals(settings.topics().events())) {
      List<Event> events = records.events(name, value, now);
      states.feed(name, waiting -> events.forEach(event -> waiting.add(event, settings.grace())));
    } else {
      Instant time = records.sample(name, value, values, now);
      states.feed(name, waiting -> waiting.add(time, values, settings.grace()));
    }
    grader.touch(name);
  }

  private void tick(long now) {
    sendStrangersHome();
    if (round.isEmpty()) {
      if (now < nextRound) {
        return;
      }
      round.addAll(grader.nextRound());
    }
    for (long end = System.nanoTime() + SLICE.toNanos();
        !round.isEmpty() && System.nanoTime() < end; ) {
      String name = round.remove();
      try {
        grader.refresh(name);
      } catch (InputException e) {
        reject(name, reason(e));
      }
    }
    nextRound = now + settings.refresh().toMillis();
  }

  private void reject(String name, String reason) {
    reject(
        name.getBytes(UTF_8),
        new DeadLetterJson(null, null, null, null, name, reason, settings.farm()));
  }

  private static String reason(InputException fault) {
    return fault.problems().stream()
        .limit(10)
        .map(problem -> problem.worded(new StreamWords()).toString())
        .collect(joining(" "));
  }

  private void reject(byte @Nullable [] key, DeadLetterJson letter) {
    watch.deadLetters.increment();
    byte[] kept =
        key == null ? new byte[0] : Arrays.copyOf(key, Math.min(key.length, QUOTED_BYTES));
    context.forward(
        new Record<>(kept, Json.bytes(letter), context.currentSystemTimeMs()),
        GradingTopology.DEAD_LETTERS);
  }
}
