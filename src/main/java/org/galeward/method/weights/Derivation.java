package org.galeward.method.weights;

import java.util.Locale;

/** A way to turn comparisons into weights. All three agree on consistent plain numbers. */
public enum Derivation {
  /** The row means of the crisp matrix, after each column is divided by its sum. */
  MEAN,
  /** The principal right eigenvector of the crisp matrix. */
  EIGENVECTOR,
  /** Buckley's fuzzy geometric means of the rows, each made crisp as its centroid. */
  GEOMETRIC;

  /** Returns the name used in options and messages, such as {@code mean}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
