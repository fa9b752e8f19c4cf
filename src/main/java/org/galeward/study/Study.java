package org.galeward.study;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.PanelScores;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.criteria.CriteriaSheet;
import org.galeward.method.ranking.ActionPriority;
import org.galeward.method.ranking.DecisionMatrix;
import org.galeward.method.ranking.IntermediateResults;
import org.galeward.method.ranking.PriorityMethod;
import org.galeward.method.ranking.Ranker;
import org.galeward.method.ranking.RankingMethod;
import org.galeward.method.ranking.RankingMethods;
import org.galeward.method.ranking.ScoreSense;
import org.galeward.method.ranking.WeightSource;
import org.galeward.method.rulebase.Model;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.weights.Comparisons;
import org.galeward.plumbing.LazyLists;
import org.jspecify.annotations.Nullable;

/** A set of failure modes under one ranking method. It is immutable. */
public final class Study {
  public static final String FUZZY = "fuzzy";

  /** All that stays the same when the method changes. */
  private record Subject(
      DecisionMatrix matrix,
      List<PanelScores> modes,
      List<String> names,
      @Nullable CompiledRuleBase ruleBase,
      @Nullable WeightSource chosen) {}

  private final Subject subject;
  private final RankingMethod method;
  private final WeightSource source;

  private Study(Subject subject, String name) {
    this.subject = subject;
    CompiledRuleBase ruleBase = subject.ruleBase();
    if (ruleBase == null && !takesAnyCriteria(name)) {
      throw new InputException(
          "",
          "the "
              + methodNamed(name)
              + " method takes severity, occurrence and detection, and no other criteria.",
          Fix.say("Choose another, as in ").and(Fix.name(Setting.METHOD, "topsis")));
    }
    method =
        name.equalsIgnoreCase(FUZZY)
            ? new FuzzyMethod(requireNonNull(ruleBase))
            : RankingMethods.named(name).orElseThrow(() -> unknown(name));
    RuleBase rules = ruleBase == null ? null : ruleBase.rules();
    WeightSource chosen = subject.chosen();
    if (!method.usesWeights()) {
      source = WeightSource.EQUAL;
    } else if (chosen != null) {
      source = chosen;
    } else {
      source =
          rules == null || method.prefersEqualWeights()
              ? WeightSource.EQUAL
              : weightsOf(rules.model());
    }
  }

  /**
   * Returns the modes under the fuzzy method. Other methods then default to the model's weights.
   */
  public static Study fuzzy(List<PanelScores> modes, CompiledRuleBase ruleBase) {
    return of(modes, ruleBase, null, FUZZY);
  }

  /**
   * Returns modes with S, O and D under any method.
   *
   * @param weights those that the user chose, and that any generated rules were made from
   */
  public static Study of(
      List<PanelScores> modes,
      CompiledRuleBase ruleBase,
      @Nullable WeightSource weights,
      String method) {
    List<PanelScores> kept = List.copyOf(modes);
    return new Study(
        new Subject(
            DecisionMatrix.of(LazyLists.map(kept, PanelScores::mode)),
            kept,
            LazyLists.map(kept, mode -> Objects.requireNonNullElse(mode.mode().name(), "")),
            ruleBase,
            weights),
        method);
  }

  /** Returns modes with general criteria, which count equally if the weights are null. */
  public static Study of(CriteriaSheet sheet, @Nullable WeightSource weights, String method) {
    return new Study(new Subject(sheet.matrix(), List.of(), sheet.names(), null, weights), method);
  }

  /** Returns the name of every method, the fuzzy one first. */
  public static List<String> methods() {
    return Stream.concat(Stream.of(FUZZY), RankingMethods.ALL.stream().map(RankingMethod::name))
        .toList();
  }

  /** Returns the method's name as {@link #methods} spells it, or refuses an unknown one. */
  public static String methodNamed(String name) {
    return methods().stream()
        .filter(name::equalsIgnoreCase)
        .findAny()
        .orElseThrow(() -> unknown(name));
  }

  /** Returns whether the method takes other criteria than S, O and D. */
  public static boolean takesAnyCriteria(String name) {
    return !name.equalsIgnoreCase(FUZZY)
        && RankingMethods.named(name).orElseThrow(() -> unknown(name)).takesAnyCriteria();
  }

  private static InputException unknown(String name) {
    return new InputException(
        "",
        "there is no method " + Text.quote(name) + ".",
        "Did you mean "
            + Text.nearest(name, methods())
            + "? The methods are "
            + String.join(", ", methods())
            + ".");
  }

  /** Returns a model's weights of S, O and D, with any judgements behind them. */
  public static WeightSource weightsOf(Model model) {
    Comparisons judgements = model.comparisons().orElse(null);
    return WeightSource.fixed(
        judgements == null ? "the model's" : "AHP on the model's judgements",
        Factor.ALL.stream().mapToDouble(model.weights()::get).toArray(),
        judgements);
  }

  /** Returns the same modes under another method. Weights that the user chose carry over. */
  public Study withMethod(String name) {
    return new Study(subject, name);
  }

  public DecisionMatrix matrix() {
    return subject.matrix();
  }

  /** Returns the modes in the order of the matrix; empty for general criteria. */
  public List<PanelScores> modes() {
    return subject.modes();
  }

  /** Returns a row's failure mode in words, or an empty text. */
  public String name(int row) {
    return subject.names().get(row);
  }

  public String method() {
    return method.name();
  }

  public String variant() {
    return method.variant();
  }

  public ScoreSense sense() {
    return method.sense();
  }

  public boolean isFuzzy() {
    return method instanceof FuzzyMethod;
  }

  public boolean isActionPriority() {
    return method instanceof PriorityMethod;
  }

  /** Returns the Action Priority of a row of S, O and D, whatever the method. */
  public ActionPriority priority(int row) {
    return ActionPriority.of(matrix().scores(row));
  }

  double tieBreak(int row) {
    return method.tieBreak(matrix(), row);
  }

  /** Returns the rule base, which every study of S, O and D has, whatever its method. */
  public CompiledRuleBase ruleBase() {
    return requireNonNull(subject.ruleBase(), "General criteria have no rule base");
  }

  /** Returns whether weights play a part, which they do not in rpn, gmo or a user's own FCL. */
  public boolean usesWeights() {
    return method.usesWeights();
  }

  /** Returns a weight for each criterion. They sum to 1, and are equal if none are used. */
  public double[] weights() {
    return source.weights(matrix());
  }

  /** Returns the weights by criterion; empty if none are used. */
  public Map<String, Double> weightsByName() {
    Map<String, Double> named = new LinkedHashMap<>();
    double[] weights = weights();
    for (int c = 0; usesWeights() && c < weights.length; c++) {
      named.put(matrix().criteria().get(c).name(), weights[c]);
    }
    return named;
  }

  /** Returns a phrase that says where the weights came from. */
  public String weightOrigin() {
    return usesWeights() ? source.origin() : "none";
  }

  /** Returns the judgements, in the criteria's order, if one pairwise matrix gave the weights. */
  public @Nullable Comparisons judgements() {
    return source.judgements();
  }

  /** Returns the method. Entropy weights are derived from each matrix, unless rules hold them. */
  public Ranker ranker() {
    return ranker(isFuzzy() ? WeightSource.EQUAL : source);
  }

  /**
   * Returns the method under other weights, on any scale. The fuzzy one needs new rules instead.
   */
  public Ranker ranker(double[] otherWeights) {
    if (isFuzzy()) {
      throw new IllegalStateException("The fuzzy method's weights are in its rules");
    }
    return ranker(WeightSource.fixed("given", otherWeights, null));
  }

  private Ranker ranker(WeightSource weights) {
    return m ->
        method.sense().riskiness(method.scores(m, weights.weights(m), new IntermediateResults()));
  }

  /** Returns the method's own figure for a riskiness, such as VIKOR's Q. */
  public double score(double riskiness) {
    return method.sense().score(riskiness);
  }

  /** Returns the method's own figure for each row. */
  double[] scores(IntermediateResults working) {
    return method.scores(matrix(), weights(), working);
  }
}
