package org.galeward.method.fcl;

/** An interval on a variable's axis. */
public record Range(double min, double max) {
  public double width() {
    return max - min;
  }

  public double middle() {
    return (min + max) / 2;
  }

  public boolean contains(double x) {
    return x >= min && x <= max;
  }

  Range union(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }
}
