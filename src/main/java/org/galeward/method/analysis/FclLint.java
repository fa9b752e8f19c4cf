package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.Defuzzifier;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Term;
import org.galeward.method.inference.ScoreGrader;

/** Things that are valid FCL, but that editing leaves behind more often than anyone means them. */
public final class FclLint {
  private FclLint() {}

  public static List<Problem> in(FunctionBlock block) {
    List<Problem> slips = new ArrayList<>(outOfRange(block));
    Set<Condition.Is> used = new HashSet<>();
    Map<List<Object>, Rule> first = new HashMap<>();
    for (Rule rule : block.rules()) {
      collect(rule.condition(), used);
      used.addAll(rule.conclusions());
      for (Condition.Is conclusion : rule.conclusions()) {
        Rule earlier = first.putIfAbsent(List.of(rule.condition(), conclusion.variable()), rule);
        if (earlier != null && !earlier.equals(rule)) {
          boolean agrees = earlier.conclusions().contains(conclusion);
          slips.add(
              new Problem(
                  place(block, rule.line()),
                  "rule "
                      + rule.name()
                      + (agrees ? " repeats" : " contradicts")
                      + " rule "
                      + earlier.name()
                      + " on line "
                      + earlier.line()
                      + ".",
                  "Remove one, unless both are meant."));
        }
      }
    }
    BiConsumer<String, List<Term>> unused =
        (variable, terms) ->
            terms.stream()
                .filter(term -> !used.contains(new Condition.Is(variable, term.name())))
                .map(
                    term ->
                        new Problem(
                            place(block, term.line()),
                            "no rule uses the term "
                                + Text.quote(term.name())
                                + " of "
                                + variable
                                + ".",
                            "Add a rule for it, or remove it."))
                .forEach(slips::add);
    block.inputs().forEach(input -> unused.accept(input.name(), input.terms()));
    block.outputs().forEach(output -> unused.accept(output.name(), output.terms()));
    return slips;
  }

  /** Returns the output terms that lie outside their RANGE, and so can never count. */
  public static List<Problem> outOfRange(FunctionBlock block) {
    List<Problem> slips = new ArrayList<>();
    for (Output output : block.outputs()) {
      for (Term term : output.terms()) {
        Range span = term.shape().span();
        Range range = output.range();
        if (output.method() != Defuzzifier.COGS
            && (span.min() > range.max() || span.max() < range.min())
            && term.shape().membership(range.middle()) < 1e-3) {
          slips.add(
              new Problem(
                  place(block, term.line()),
                  "the term "
                      + Text.quote(term.name())
                      + " lies outside the RANGE of "
                      + output.name()
                      + ", "
                      + Text.number(range.min())
                      + " to "
                      + Text.number(range.max())
                      + ", so the rules that conclude it count for nothing.",
                  "Widen the RANGE."));
        }
      }
    }
    return slips;
  }

  /** Returns the doubts about a user's own rule base as a grader. */
  public static List<Problem> inGrading(ScoreGrader grader) {
    String source = grader.block().source();
    List<Problem> slips = new ArrayList<>(outOfRange(grader.block()));
    List<String> names = grader.inputNames();
    if (!Factor.ALL.stream()
        .allMatch(f -> f.key().startsWith(names.get(f.index()).toLowerCase(Locale.ROOT)))) {
      slips.add(
          new Problem(
              source,
              "severity, occurrence and detection go to the inputs "
                  + String.join(", ", names)
                  + ", in this order.",
              "If that is wrong, name the inputs after the scores."));
    }
    List<String> grades =
        grader.grades().stream().map(grade -> grade.name().toLowerCase(Locale.ROOT)).toList();
    if (grades.contains("high") && grades.indexOf("high") < grades.indexOf("low")) {
      slips.add(
          new Problem(
              source,
              "the term low lies above the term high, but a higher output is taken as riskier.",
              "Turn the output's scale round."));
    }
    return slips;
  }

  private static String place(FunctionBlock block, int line) {
    return block.source() + ", line " + line;
  }

  private static void collect(Condition condition, Set<Condition.Is> used) {
    if (condition instanceof Condition.Is is) {
      used.add(is);
    } else if (condition instanceof Condition.Not not) {
      collect(not.operand(), used);
    } else if (condition instanceof Condition.Junction junction) {
      junction.operands().forEach(operand -> collect(operand, used));
    }
  }
}
