package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Fcl;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Rule;
import org.galeward.method.inference.ScoreGrader;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.RuleBase;
import org.galeward.method.rulebase.Terms;

/**
 * Graders for studies that try thousands of weights. Any thread may call it.
 *
 * <p>Rule bases with the same terms and inference differ only in what each rule concludes. So the
 * FCL of the first is parsed, and the others put their own conclusions into its function block.
 */
public final class GraderFactory {
  private static final int KEPT_FORMS = 16;
  private static final int KEPT_GRADERS = 4_096;

  private record Form(Terms terms, Inference inference) {}

  /** The grades' levels, one character for each rule. */
  private record Meaning(Form form, String conclusions) {}

  private static final Map<Form, FunctionBlock> PARSED = new ConcurrentHashMap<>();
  private static final Map<Meaning, ScoreGrader> BUILT = new ConcurrentHashMap<>();

  private GraderFactory() {}

  /** Returns the built-in engine's grader for what the rule base's FCL means. */
  public static ScoreGrader of(RuleBase rules) {
    Form form = new Form(rules.model().terms(), rules.model().inference());
    StringBuilder conclusions = new StringBuilder(rules.rules().size());
    rules.rules().forEach(rule -> conclusions.append(rule.grade().level()));
    return kept(
        BUILT,
        KEPT_GRADERS,
        new Meaning(form, conclusions.toString()),
        () -> ScoreGrader.of(block(form, rules)));
  }

  private static FunctionBlock block(Form form, RuleBase rules) {
    FunctionBlock parsed =
        kept(PARSED, KEPT_FORMS, form, () -> Fcl.parse("the generated rule base", rules.fcl()));
    List<Rule> concluded = new ArrayList<>();
    for (int i = 0; i < parsed.rules().size(); i++) {
      concluded.add(concluding(parsed.rules().get(i), rules.rules().get(i).grade().name()));
    }
    return new FunctionBlock(
        parsed.source(), parsed.name(), parsed.inputs(), parsed.outputs(), concluded);
  }

  private static Rule concluding(Rule rule, String term) {
    Condition.Is old = rule.conclusions().get(0);
    return old.term().equals(term)
        ? rule
        : new Rule(
            rule.name(),
            rule.condition(),
            List.of(new Condition.Is(old.variable(), term)),
            rule.weight(),
            rule.activation(),
            rule.line());
  }

  // A full cache starts afresh: its entries are cheap to rebuild, and readers never wait for a
  // lock.
  private static <K, V> V kept(Map<K, V> cache, int limit, K key, Supplier<V> build) {
    V known = cache.get(key);
    if (known != null) {
      return known;
    }
    if (cache.size() >= limit) {
      cache.clear();
    }
    return cache.computeIfAbsent(key, absent -> build.get());
  }
}
