package org.galeward.method.weights;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The fuzzy analytic hierarchy process: weights from comparisons, and Saaty's consistency test. */
public final class FuzzyAhp {
  /** Saaty's random index, for 3 to 15 criteria. */
  private static final double[] RANDOM_INDEX = {
    0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59
  };

  private static final double NOISE = 1e-12;

  private FuzzyAhp() {}

  /** Returns the weights. The consistency figures are the same under every derivation. */
  public static Priorities weigh(Comparisons comparisons, Derivation derivation) {
    Priorities found = weighWithoutAdvice(comparisons, derivation);
    return found.consistent()
        ? found
        : new Priorities(
            found.weights(), found.lambdaMax(), found.ci(), found.cr(), bestRevision(comparisons));
  }

  /** As {@link #weigh}, with no revision, which costs an eigen decomposition for every pair. */
  public static Priorities weighWithoutAdvice(Comparisons comparisons, Derivation derivation) {
    int n = comparisons.size();
    double[] weights = weights(comparisons, derivation);
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < n; i++) {
      named.put(comparisons.names().get(i), weights[i]);
    }
    double lambdaMax = lambdaMax(comparisons.crisp());
    double cr = cr(lambdaMax, n);
    return new Priorities(named, lambdaMax, n < 3 ? 0 : (lambdaMax - n) / (n - 1), cr, null);
  }

  /** Returns the weights alone, in the order of the criteria. */
  public static double[] weights(Comparisons comparisons, Derivation derivation) {
    return scaled(
        switch (derivation) {
          case MEAN -> rowSumsOfScaledColumns(comparisons.crisp());
          case EIGENVECTOR -> eigenvector(comparisons.crisp());
          case GEOMETRIC -> buckley(comparisons);
        });
  }

  /** Returns whether CR is below its limit. */
  public static boolean isConsistent(Comparisons comparisons) {
    // For any positive w, λmax is at most the largest (Aw)ᵢ / wᵢ. That bound settles most models
    // without Commons Math, whose classes are too old for the launcher's archive and load slowly.
    double[][] matrix = comparisons.crisp();
    double[] weights = rowSumsOfScaledColumns(matrix);
    double bound = 0;
    for (int i = 0; i < matrix.length; i++) {
      double product = 0;
      for (int j = 0; j < matrix.length; j++) {
        product += matrix[i][j] * weights[j];
      }
      bound = Math.max(bound, product / weights[i]);
    }
    return cr(bound + NOISE, matrix.length) < Priorities.CR_LIMIT
        || cr(lambdaMax(matrix), matrix.length) < Priorities.CR_LIMIT;
  }

  static double[] scaled(double[] values) {
    double sum = DoubleStream.of(values).sum();
    return DoubleStream.of(values).map(value -> value / sum).toArray();
  }

  private static double[] rowSumsOfScaledColumns(double[][] matrix) {
    double[] sums = new double[matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      double column = 0;
      for (double[] row : matrix) {
        column += row[j];
      }
      for (int i = 0; i < matrix.length; i++) {
        sums[i] += matrix[i][j] / column;
      }
    }
    return sums;
  }

  private static double[] buckley(Comparisons comparisons) {
    double[] low = rowMeans(comparisons, Judgement::low);
    double[] middle = scaled(rowMeans(comparisons, Judgement::middle));
    double[] high = rowMeans(comparisons, Judgement::high);
    double lows = DoubleStream.of(low).sum();
    double highs = DoubleStream.of(high).sum();
    return IntStream.range(0, low.length)
        .mapToDouble(i -> (low[i] / highs + middle[i] + high[i] / lows) / 3)
        .toArray();
  }

  private static double[] rowMeans(Comparisons comparisons, ToDoubleFunction<Judgement> corner) {
    int n = comparisons.size();
    double[] means = new double[n];
    for (int i = 0; i < n; i++) {
      double product = 1;
      for (int j = 0; j < n; j++) {
        product *= corner.applyAsDouble(comparisons.get(i, j));
      }
      means[i] = StrictMath.pow(product, 1.0 / n);
    }
    return means;
  }

  private static double[] eigenvector(double[][] matrix) {
    EigenDecomposition eigen = decompose(matrix);
    return eigen.getEigenvector(principal(eigen)).toArray();
  }

  private static double lambdaMax(double[][] matrix) {
    EigenDecomposition eigen = decompose(matrix);
    double lambdaMax = eigen.getRealEigenvalue(principal(eigen)) - matrix.length;
    // It is never below n, and exactly n for consistent judgements; the rest is rounding.
    return lambdaMax - matrix.length < NOISE ? matrix.length : lambdaMax;
  }

  /**
   * Decomposes A + nI, which has A's eigenvectors, and its eigenvalues plus n. A consistent A has
   * the eigenvalue 0 many times over, and there Commons Math can fail to converge.
   */
  private static EigenDecomposition decompose(double[][] matrix) {
    Array2DRowRealMatrix shifted = new Array2DRowRealMatrix(matrix);
    for (int i = 0; i < matrix.length; i++) {
      shifted.addToEntry(i, i, matrix.length);
    }
    return new EigenDecomposition(shifted);
  }

  private static int principal(EigenDecomposition eigen) {
    double[] values = eigen.getRealEigenvalues();
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[largest]) {
        largest = i;
      }
    }
    return largest;
  }

  private static double cr(double lambdaMax, int n) {
    return n < 3 ? 0 : (lambdaMax - n) / (n - 1) / RANDOM_INDEX[n - 3];
  }

  /** Tries each pair at the value that the other judgements imply, and keeps the lowest CR. */
  private static Revision bestRevision(Comparisons comparisons) {
    List<String> names = comparisons.names();
    Revision best = null;
    for (int i = 0; i < names.size(); i++) {
      for (int j = i + 1; j < names.size(); j++) {
        double[][] matrix = comparisons.crisp();
        matrix[i][j] = implied(matrix, i, j);
        matrix[j][i] = 1 / matrix[i][j];
        double cr = cr(lambdaMax(matrix), names.size());
        if (best == null || cr < best.cr() - NOISE) {
          best =
              new Revision(
                  names.get(i),
                  names.get(j),
                  comparisons.get(i, j),
                  Judgement.of(matrix[i][j]),
                  cr);
        }
      }
    }
    return requireNonNull(best);
  }

  /** Returns the geometric mean of the paths i to k to j, rounded to Saaty's scale. */
  private static double implied(double[][] matrix, int i, int j) {
    double product = 1;
    for (int k = 0; k < matrix.length; k++) {
      if (k != i && k != j) {
        product *= matrix[i][k] * matrix[k][j];
      }
    }
    double mean = StrictMath.pow(product, 1.0 / (matrix.length - 2));
    return mean >= 1 ? Math.min(9, Math.rint(mean)) : 1 / Math.min(9, Math.rint(1 / mean));
  }
}
