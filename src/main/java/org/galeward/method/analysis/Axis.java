package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.galeward.fmea.Factor;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Range;
import org.galeward.method.fcl.Shape;

/**
 * The values over which an input is examined.
 *
 * @param range its RANGE; without one, 1 to 10 for a score, and otherwise the span of its terms
 * @param gaps the stretches of the range that belong to no term
 */
public record Axis(Input input, Range range, List<Range> gaps) {
  private static final int PROBES = 1_000;

  static Axis of(Input input) {
    Range range = range(input);
    // Between two corners of straight-edged terms, one probe decides.
    double[] corners =
        DoubleStream.concat(
                even(range, PROBES + 1),
                input.terms().stream()
                    .map(term -> term.shape().parameters())
                    .flatMapToDouble(numbers -> numbers.stream().mapToDouble(x -> x))
                    .filter(x -> x > range.min() && x < range.max()))
            .sorted()
            .distinct()
            .toArray();
    List<Range> gaps = new ArrayList<>();
    for (int i = 1; i < corners.length; i++) {
      if (!covers(input, (corners[i - 1] + corners[i]) / 2)) {
        boolean continues =
            !gaps.isEmpty()
                && gaps.get(gaps.size() - 1).max() == corners[i - 1]
                && !covers(input, corners[i - 1]);
        double start = continues ? gaps.remove(gaps.size() - 1).min() : corners[i - 1];
        gaps.add(new Range(start, corners[i]));
      }
    }
    return new Axis(input, range, isDiscrete(input) ? List.of() : gaps);
  }

  private static Range range(Input input) {
    if (input.range() != null) {
      return input.range();
    }
    if (Factor.ALL.stream().anyMatch(factor -> factor.key().equalsIgnoreCase(input.name()))) {
      return new Range(1, 10);
    }
    List<Range> spans = input.terms().stream().map(term -> term.shape().span()).toList();
    return new Range(
        spans.stream().mapToDouble(Range::min).min().orElse(0),
        spans.stream().mapToDouble(Range::max).max().orElse(0));
  }

  private static boolean covers(Input input, double x) {
    return input.terms().stream().anyMatch(term -> term.shape().membership(x) > 0);
  }

  private static boolean isDiscrete(Input input) {
    return !input.terms().isEmpty()
        && input.terms().stream().allMatch(term -> term.shape() instanceof Shape.Singleton);
  }

  /** Returns this many evenly spaced values and one in each gap, or else the singletons. */
  double[] values(int count) {
    DoubleStream values =
        isDiscrete(input)
            ? input.terms().stream().mapToDouble(term -> term.shape().span().min())
            : DoubleStream.concat(even(range, count), gaps.stream().mapToDouble(Range::middle));
    return values.sorted().distinct().toArray();
  }

  private static DoubleStream even(Range range, int count) {
    return IntStream.range(0, count)
        .mapToDouble(
            i -> i == count - 1 ? range.max() : range.min() + range.width() * i / (count - 1));
  }
}
