package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.inference.Evaluator;
import org.galeward.method.inference.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a rule base does across its inputs.
 *
 * <p>Each input is swept from end to end while the others stand on a grid. Where the grid has more
 * lines than the budget allows, a seeded sample of them is swept.
 */
public final class RuleBaseSurvey {
  private static final int STEPS = 37;
  private static final int MAX_POINTS = 200_000;
  private static final int MAX_RULE_FIRINGS = 30_000_000;
  private static final int EXAMPLES = 3;

  /** One step along an input, with the output before and after it. */
  public record Step(List<Double> from, double to, double before, double after) {}

  /** How one output moves as one input rises. */
  public static final class Trend {
    private long rises;
    private long falls;
    private @Nullable Step steepestFall;

    public boolean rises() {
      return rises > 0;
    }

    public boolean falls() {
      return falls > 0;
    }

    public @Nullable Step steepestFall() {
      return steepestFall;
    }
  }

  /** What one output does. */
  public static final class Response {
    private final Output output;
    private final List<Trend> trends;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private final Set<List<Double>> examples = new LinkedHashSet<>();
    private final List<Range> bounds = new ArrayList<>();
    private long uncovered;

    Response(Output output, int inputs) {
      this.output = output;
      trends = Stream.generate(Trend::new).limit(inputs).toList();
    }

    public Output output() {
      return output;
    }

    /** Returns a trend for each input, in declared order. */
    public List<Trend> trends() {
      return trends;
    }

    /** Returns the lowest and highest value seen, or null if no rule ever fired. */
    public @Nullable Range attained() {
      return values.getCount() == 0 ? null : new Range(values.getMin(), values.getMax());
    }

    /** Returns at how many points no rule fired. */
    public long uncovered() {
      return uncovered;
    }

    /** Returns the first few of those points. */
    public List<List<Double>> examples() {
      return List.copyOf(examples);
    }

    /** Returns for each input the range that holds all those points; empty if there are none. */
    public List<Range> bounds() {
      return List.copyOf(bounds);
    }

    private void see(double[] point, double value) {
      if (!Double.isNaN(value)) {
        values.accept(value);
      } else {
        for (int i = 0; i < point.length; i++) {
          if (uncovered == 0) {
            bounds.add(new Range(point[i], point[i]));
          }
          bounds.set(
              i,
              new Range(
                  Math.min(bounds.get(i).min(), point[i]),
                  Math.max(bounds.get(i).max(), point[i])));
        }
        uncovered++;
        if (examples.size() < EXAMPLES) {
          examples.add(Arrays.stream(point).boxed().toList());
        }
      }
    }

    private void step(double[] point, int input, double from, double before, double after) {
      Trend trend = trends.get(input);
      double noise =
          1e-9 * (output.hasFormulas() ? Math.max(1, Math.abs(after)) : output.range().width());
      if (after > before + noise) {
        trend.rises++;
      } else if (after < before - noise) {
        trend.falls++;
        Step worst = trend.steepestFall;
        if (worst == null || before - after > worst.before() - worst.after()) {
          double[] start = point.clone();
          start[input] = from;
          trend.steepestFall =
              new Step(Arrays.stream(start).boxed().toList(), point[input], before, after);
        }
      }
    }
  }

  private final Evaluator evaluator;
  private final List<Axis> axes;
  private final List<Response> responses;
  private long points;

  private RuleBaseSurvey(Evaluator evaluator) {
    this.evaluator = evaluator;
    axes = evaluator.block().inputs().stream().map(Axis::of).toList();
    responses =
        evaluator.block().outputs().stream()
            .map(output -> new Response(output, axes.size()))
            .toList();
  }

  public static RuleBaseSurvey of(Evaluator evaluator) {
    RuleBaseSurvey survey = new RuleBaseSurvey(evaluator);
    double[][] grid = survey.axes.stream().map(axis -> axis.values(STEPS)).toArray(double[][]::new);
    int work = evaluator.block().rules().size() + 25 * survey.responses.size();
    int budget = Math.min(MAX_POINTS, MAX_RULE_FIRINGS / work);
    for (int input = 0; input < grid.length; input++) {
      survey.sweep(grid, input, Math.max(1, budget / grid.length / grid[input].length));
    }
    return survey;
  }

  private void sweep(double[][] grid, int input, int maxLines) {
    double lines = 1;
    for (int other = 0; other < grid.length; other++) {
      lines *= other == input ? 1 : grid[other].length;
    }
    SplittableRandom random = new SplittableRandom(input);
    double[] point = new double[grid.length];
    for (int line = 0; line < Math.min(lines, maxLines); line++) {
      for (int other = 0, rest = line; other < grid.length; other++) {
        if (other != input) {
          int size = grid[other].length;
          point[other] = grid[other][lines > maxLines ? random.nextInt(size) : rest % size];
          rest /= size;
        }
      }
      sweepLine(point, input, grid[input]);
    }
  }

  /** Steps from each result to the next, across any stretch where no rule fires. */
  private void sweepLine(double[] point, int input, double[] values) {
    double[] lastAt = new double[responses.size()];
    double[] last = new double[responses.size()];
    Arrays.fill(last, Double.NaN);
    for (double value : values) {
      point[input] = value;
      List<Outcome> now = evaluator.evaluate(point);
      points++;
      for (int o = 0; o < now.size(); o++) {
        responses.get(o).see(point, now.get(o).value());
        if (now.get(o).fired()) {
          responses.get(o).step(point, input, lastAt[o], last[o], now.get(o).value());
          lastAt[o] = value;
          last[o] = now.get(o).value();
        }
      }
    }
  }

  public FunctionBlock block() {
    return evaluator.block();
  }

  public List<Axis> axes() {
    return axes;
  }

  public List<Response> responses() {
    return responses;
  }

  /** Returns how many evaluations were made. */
  public long points() {
    return points;
  }

  /** Returns whether some rule fired for every output at every point. */
  public boolean isCovered() {
    return responses.stream().allMatch(response -> response.uncovered == 0);
  }
}
