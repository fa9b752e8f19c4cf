package org.galeward.scada.signals;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjIntConsumer;

/** A turbine with a bearing that is watched for drift, and a housing with a limit. */
final class MadeUpTurbine {
  static final int POWER = 0;
  static final int SPEED = 1;
  static final int AMBIENT = 2;
  static final int DAY = 144;
  static final int BEARING = 3;
  static final int HOUSING = 4;
  static final Instant START = Instant.parse("2024-01-01T00:00:00Z");
  static final SignalRules RULES = rules(Map.of(SignalConstant.TRAIN_DAYS, 30.0));

  private MadeUpTurbine() {}

  static SignalRules rules(Map<SignalConstant, Double> settings) {
    return new SignalRules(
        "turbine",
        "time",
        "p",
        "s",
        "a",
        List.of(
            new WatchedSignal("B", "bearing", null, true, List.of()),
            new WatchedSignal("G", "housing", 75.0, false, List.of())),
        settings);
  }

  static Instant at(int sample) {
    return START.plusSeconds(600L * sample);
  }

  static double[][] turbine(int days, ObjIntConsumer<double[]> change) {
    Random random = new Random(1);
    double[][] rows = new double[days * DAY][];
    double heat = 1000;
    for (int i = 0; i < rows.length; i++) {
      double power =
          1000 + 500 * Math.sin(i / 50.0) + 300 * Math.sin(i / 311.0) + 100 * random.nextDouble();
      double ambient = 10 + 5 * Math.sin(i / 23.0);
      heat += (power - heat) * (1 - Math.exp(-1 / 6.0));
      rows[i] =
          new double[] {
            power,
            8 + power / 300,
            ambient,
            20 + ambient + heat / 100 + 0.3 * random.nextGaussian(),
            50 + random.nextDouble()
          };
      change.accept(rows[i], i);
    }
    return rows;
  }

  static TurbineMonitor feed(TurbineMonitor monitor, double[][] rows, int from, int to) {
    for (int i = from; i < to; i++) {
      monitor.accept(at(i).getEpochSecond(), rows[i]);
    }
    return monitor;
  }

  static void heatsUp(double[] row, int i) {
    row[BEARING] += i >= 40 * DAY && i < 50 * DAY ? 6 : 0;
  }

  static byte[] state(TurbineMonitor monitor) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    monitor.write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
