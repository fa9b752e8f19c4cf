package org.galeward.benchmarks.soak;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galeward.json.Json;

/**
 * Made-up data of twelve turbines, in steps of ten minutes. Every cause of a job lasts to the end,
 * so the jobs that must have been raised do not depend on when each part saw the data.
 */
final class MadeUpFarm {
  static final int TURBINES = 12;
  static final int SENSORS = 12;

  private static final Instant START = Instant.parse("2025-01-01T00:00:00Z");
  private static final int STEPS_BETWEEN_STOPS = 100;

  /** Rows with a {@code turbine}, as both the service and the stream take them. */
  record Step(List<ObjectNode> signals, List<ObjectNode> events) {}

  final List<String> names;
  final List<Step> steps = new CopyOnWriteArrayList<>();

  private final Random random;
  private final List<Integer> heatingOrder = new ArrayList<>();
  private volatile int hot;

  MadeUpFarm(String prefix, long seed) {
    names = IntStream.range(0, TURBINES).mapToObj(n -> prefix + (10 + n)).toList();
    random = new Random(seed);
    IntStream.range(0, TURBINES * SENSORS).forEach(heatingOrder::add);
    Collections.shuffle(heatingOrder, random);
  }

  static String catalogue() {
    return IntStream.range(0, SENSORS)
        .mapToObj(
            n ->
                "  - {id: hot%d, assembly: Part %<d, name: Overheating, severity: 9, detection: 6, signals: [{signal: temp%<d, limit: 75, drift: false}]}\n"
                    .formatted(n))
        .collect(
            joining(
                "",
                "name: soak\nmodes:\n  - {id: pitch, assembly: Pitch, name: Wrong angle, stops: {codes: [310]}}\n",
                ""));
  }

  /** Takes this many sensors over their limit, for good. */
  void heat(int sensors) {
    hot = sensors;
  }

  Step next() {
    int index = steps.size();
    Instant time = START.plusSeconds(600L * index);
    Step step = new Step(new ArrayList<>(), new ArrayList<>());
    for (int turbine = 0; turbine < TURBINES; turbine++) {
      ObjectNode sample =
          row(turbine).put("time", time.toString()).put("power_kw", 900 + random.nextInt(400));
      for (int sensor = 0; sensor < SENSORS; sensor++) {
        int base = heatingOrder.get(turbine * SENSORS + sensor) < hot ? 78 : 68;
        sample.put("temp" + sensor, base + random.nextInt(20) / 10.0);
      }
      step.signals().add(sample);
      if ((index + 8 * turbine) % STEPS_BETWEEN_STOPS == 0) {
        step.events()
            .add(
                row(turbine)
                    .put("start", time.toString())
                    .put("end", time.plusSeconds(60 + random.nextInt(240)).toString())
                    .put("code", "310")
                    .put("status", "stop"));
      }
    }
    steps.add(step);
    return step;
  }

  private ObjectNode row(int turbine) {
    return Json.mapper().createObjectNode().put("turbine", names.get(turbine));
  }

  List<ObjectNode> all(Function<Step, List<ObjectNode>> kind) {
    return steps.stream().map(kind).flatMap(List::stream).toList();
  }
}
