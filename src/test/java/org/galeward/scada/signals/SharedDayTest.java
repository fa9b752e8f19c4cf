package org.galeward.scada.signals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fit must be that of the signal's own rows, whichever of them were summed in a shared table. */
class SharedDayTest {
  private static final int SIGNALS = 20;

  private static SignalRules rules(Random random) {
    List<WatchedSignal> watches = new ArrayList<>();
    for (int i = 0; i < SIGNALS; i++) {
      int own = i;
      List<String> references =
          random
              .ints(random.nextInt(9), 0, SIGNALS)
              .distinct()
              .filter(other -> other != own)
              .mapToObj(other -> "t" + other)
              .toList();
      watches.add(new WatchedSignal("M", "t" + i, null, true, references));
    }
    return new SignalRules("turbine", "time", "p", "s", "a", watches, Map.of());
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0.0005", "3, 0.005", "4, 0.05"})
  void givesTheRidgeFitOfExactlyTheRowsThatWereTaken(int seed, double lost) {
    Random random = new Random(seed);
    SignalRules rules = rules(random);
    CurrentSample inputs = new CurrentSample(rules);
    List<int[]> columns =
        rules.watches().stream().map(watch -> watch.columnsIn(rules.layout().names())).toList();
    List<RidgeRegression> regressions =
        columns.stream()
            .map(own -> new RidgeRegression(rules, inputs.sharedDayOf(own), own))
            .toList();
    List<List<double[]>> taken =
        Stream.<List<double[]>>generate(ArrayList::new).limit(SIGNALS).toList();
    for (int sample = 0; sample < 900; sample++) {
      double[] values = random.doubles(3 + SIGNALS, 10, 60).toArray();
      for (int i = 0; sample > 20 && i < values.length; i++) {
        values[i] = random.nextDouble() < lost ? Double.NaN : values[i];
      }
      inputs.advance(MadeUpTurbine.at(sample).getEpochSecond(), values);
      for (int i = 0; i < SIGNALS; i++) {
        regressions.get(i).advance(inputs.clock().day());
        if (inputs.settled()) {
          offer(
              regressions.get(i),
              inputs,
              columns.get(i),
              random.nextDouble() >= lost,
              taken.get(i));
        }
      }
      inputs.finish();
    }
    for (int i = 0; i < SIGNALS; i++) {
      assertFits(regressions.get(i).fit(), taken.get(i));
    }
  }

  private static void offer(
      RidgeRegression regression,
      CurrentSample inputs,
      int[] columns,
      boolean healthy,
      List<double[]> taken) {
    TermRow row = inputs.row();
    row.setSignals(inputs.screen(), columns);
    double[] values = new double[ThermalLoad.TERMS + columns.length];
    if (!healthy || !row.has(values.length - 1)) {
      regression.passOver();
      return;
    }
    regression.add(inputs.clock().covered(), row);
    if (Long.bitCount(row.present(values.length)) == values.length) {
      row.copyTo(values);
      taken.add(values);
    }
  }

  /**
   * At the optimum the residuals have no mean, and pull on each weight as hard as the ridge does.
   */
  private static void assertFits(Fit fit, List<double[]> rows) {
    int terms = fit.terms().size();
    ToDoubleFunction<double[]> residual =
        row ->
            row[terms]
                - fit.intercept()
                - IntStream.range(0, terms)
                    .mapToDouble(i -> fit.terms().get(i).weight() * row[i])
                    .sum();
    assertThat(mean(rows, residual)).isCloseTo(0, within(1e-8));
    for (int i = 0; i < terms; i++) {
      int term = i;
      Fit.Term fitted = fit.terms().get(i);
      DoubleSummaryStatistics seen =
          rows.stream().mapToDouble(row -> row[term]).summaryStatistics();
      double spread = Math.sqrt(mean(rows, row -> Math.pow(row[term] - seen.getAverage(), 2)));
      assertThat(fitted.low()).isEqualTo(seen.getMin());
      assertThat(fitted.high()).isEqualTo(seen.getMax());
      assertThat(mean(rows, row -> residual.applyAsDouble(row) * row[term]) / spread)
          .isCloseTo(1e-3 * fitted.weight() * spread, within(1e-7));
    }
  }

  private static double mean(List<double[]> rows, ToDoubleFunction<double[]> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }
}
