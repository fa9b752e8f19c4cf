package org.galeward.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.galeward.fmea.Grade;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.method.ranking.ActionPriority;
import org.galeward.method.ranking.Ranks;
import org.galeward.plumbing.ParallelBatches;
import org.jspecify.annotations.Nullable;

/** The same modes under several methods, and how far those agree. */
public final class MethodAgreement {
  private static final int DISPUTED = 5;

  /**
   * The rank correlations of two methods. Both are null where a method ties all the modes.
   *
   * @param spearman Spearman's ρ, with tied modes at their mean rank
   * @param kendall Kendall's τ-b
   */
  public record Correlation(
      String first, String second, @Nullable Double spearman, @Nullable Double kendall) {}

  /** A row of the matrix with the first and the last rank that it gets, and a method for each. */
  public record Dispute(int row, int highest, String highestBy, int lowest, String lowestBy) {
    public int spread() {
      return lowest - highest;
    }
  }

  /** A row whose Action Priority is not the one that matches its fuzzy grade. */
  public record Mismatch(int row, Grade grade, ActionPriority priority) {
    /** Returns how many steps the priority lies above the grade. */
    public int steps() {
      return priority.compareTo(ActionPriority.matching(grade));
    }
  }

  private final List<Ranking> rankings;

  /** Those that disputes are found among. Three priorities tie too many modes to be one of them. */
  private final List<Ranking> disputants;

  private final Ranking baseline;
  private final List<Correlation> correlations = new ArrayList<>();

  private MethodAgreement(List<Ranking> rankings, Progress progress) {
    this.rankings = List.copyOf(rankings);
    List<Ranking> fine = rankings.stream().filter(r -> !r.study().isActionPriority()).toList();
    disputants = fine.size() > 1 ? fine : this.rankings;
    baseline =
        rankings.stream()
            .filter(r -> r.study().method().equals("rpn"))
            .findAny()
            .orElse(rankings.get(0));
    List<List<Ranking>> pairs = new ArrayList<>();
    for (int i = 0; i < rankings.size(); i++) {
      for (int j = i + 1; j < rankings.size(); j++) {
        pairs.add(List.of(rankings.get(i), rankings.get(j)));
      }
    }
    ParallelBatches.inOrder(
        pairs.size(),
        pair -> correlate(pairs.get(pair).get(0), pairs.get(pair).get(1)),
        correlation -> {
          correlations.add(correlation);
          progress.report("Correlating", correlations.size(), pairs.size());
        });
  }

  /** Compares one or more methods, and refuses if any cannot take the values. */
  public static MethodAgreement of(Study study, List<String> methods, Progress progress) {
    return new MethodAgreement(
        methods.stream().map(study::withMethod).map(Ranking::of).toList(), progress);
  }

  /** Compares every method that can take the study's values, with a warning for each other one. */
  public static MethodAgreement ofAll(Study study, Consumer<Problem> warnings, Progress progress) {
    List<Ranking> rankings = new ArrayList<>();
    List<Problem> omissions = new ArrayList<>();
    for (String method : Study.methods()) {
      if (study.modes().isEmpty() && !Study.takesAnyCriteria(method)) {
        continue;
      }
      try {
        rankings.add(Ranking.of(study.withMethod(method)));
      } catch (InputException e) {
        if (method.equals(study.method())) {
          throw e;
        }
        omissions.add(new Problem("", method + " is left out: " + e.problems().get(0).cause(), ""));
      }
    }
    omissions.forEach(warnings);
    return new MethodAgreement(rankings, progress);
  }

  private static Correlation correlate(Ranking first, Ranking second) {
    double[] a = ranks(first);
    double[] b = ranks(second);
    boolean defined =
        Stream.of(a, b).allMatch(ranks -> Arrays.stream(ranks).anyMatch(rank -> rank > 1));
    return new Correlation(
        first.study().method(),
        second.study().method(),
        defined ? new SpearmansCorrelation().correlation(a, b) : null,
        defined ? new KendallsCorrelation().correlation(a, b) : null);
  }

  private static double[] ranks(Ranking ranking) {
    return IntStream.range(0, ranking.study().matrix().size()).mapToDouble(ranking::rank).toArray();
  }

  public List<Ranking> rankings() {
    return rankings;
  }

  /** Returns the ranking that shifts are counted from: RPN, or the first if that is absent. */
  public Ranking baseline() {
    return baseline;
  }

  /** Returns how many places nearer the top a ranking puts a row than the baseline does. */
  public int shift(Ranking ranking, int row) {
    return baseline.rank(row) - ranking.rank(row);
  }

  /** Returns each pair of methods once. */
  public List<Correlation> correlations() {
    return Collections.unmodifiableList(correlations);
  }

  public Dispute dispute(int row) {
    Comparator<Ranking> byRank = Comparator.comparingInt(ranking -> ranking.rank(row));
    Ranking highest = Collections.min(disputants, byRank);
    Ranking lowest = Collections.max(disputants, byRank);
    return new Dispute(
        row,
        highest.rank(row),
        highest.study().method(),
        lowest.rank(row),
        lowest.study().method());
  }

  /** Returns the few modes whose ranks lie furthest apart, the most disputed first. */
  public List<Dispute> disputed() {
    double[] spreads = new double[baseline.study().matrix().size()];
    Arrays.setAll(spreads, row -> dispute(row).spread());
    return IntStream.range(0, Math.min(DISPUTED, spreads.length))
        .map(Ranks.of(spreads, row -> -dispute(row).highest())::at)
        .mapToObj(this::dispute)
        .filter(dispute -> dispute.spread() > 0)
        .toList();
  }

  /**
   * Returns the modes on which Action Priority and the fuzzy grade disagree, the widest gap first
   * and then the riskiest; nothing unless both methods are compared.
   */
  public Optional<List<Mismatch>> mismatches() {
    if (rankings.stream().noneMatch(ranking -> ranking.study().isActionPriority())) {
      return Optional.empty();
    }
    return rankings.stream()
        .filter(ranking -> ranking.study().isFuzzy())
        .findAny()
        .map(MethodAgreement::mismatches);
  }

  private static List<Mismatch> mismatches(Ranking fuzzy) {
    Study study = fuzzy.study();
    return fuzzy.entries().stream()
        .map(
            entry ->
                new Mismatch(
                    entry.row(),
                    study.ruleBase().grader().grade(entry.score()),
                    study.priority(entry.row())))
        .filter(mismatch -> mismatch.steps() != 0)
        .sorted(Comparator.comparingInt(mismatch -> -Math.abs(mismatch.steps())))
        .toList();
  }
}
