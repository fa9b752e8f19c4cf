package org.galeward.method.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.galeward.fmea.Factor;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Scores;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.Condition;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.fcl.Input;
import org.galeward.method.fcl.Output;
import org.galeward.method.fcl.Range;
import org.galeward.method.fcl.Rule;
import org.galeward.method.fcl.Shape;
import org.galeward.method.fcl.Term;
import org.galeward.method.inference.Curves;
import org.galeward.method.inference.ScoreGrader;

/** Things that are valid FCL, but that editing leaves behind more often than anyone means them. */
public final class FclLint {
  private FclLint() {}

  public static List<Problem> in(FunctionBlock block) {
    List<Problem> slips = new ArrayList<>(inRunning(block));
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

  /** Returns what makes the results other than the file suggests. */
  public static List<Problem> inRunning(FunctionBlock block) {
    List<Problem> slips = new ArrayList<>(block.warnings());
    slips.addAll(outOfRange(block));
    for (Output output : block.outputs()) {
      for (Term term : output.terms()) {
        if (!output.method().isDiscrete()
            && Curves.sampledHeight(output, term) < height(term.shape(), output.range()) / 2) {
          slips.add(
              new Problem(
                  place(block, term.line()),
                  "the term "
                      + Text.quote(term.name())
                      + " misses the 1,000 points at which "
                      + output.name()
                      + " is sampled, so the rules that conclude it count for little or nothing.",
                  "Widen the term or the RANGE, or write singletons with METHOD : COGS."));
        }
      }
    }
    List<Rule> heavy = block.rules().stream().filter(rule -> rule.weight() > 1).toList();
    if (!heavy.isEmpty()) {
      Rule first = heavy.get(0);
      slips.add(
          new Problem(
              place(block, first.line()),
              "rule "
                  + first.name()
                  + " has a weight of "
                  + Text.number(first.weight())
                  + (heavy.size() > 1 ? ", the first of " + heavy.size() + " above 1" : "")
                  + ". The standard allows 0 to 1, and this is applied as jFuzzyLogic applies it.",
              "For other engines, keep weights within 0 to 1."));
    }
    return slips;
  }

  /** Returns a shape's highest degree within a range. Its peak is among its numbers, or midway. */
  private static double height(Shape shape, Range range) {
    return Stream.concat(shape.parameters().stream(), Stream.of(shape.span().middle()))
        .filter(range::contains)
        .mapToDouble(shape::membership)
        .max()
        .orElse(0);
  }

  private static String words(Range range) {
    return Text.rounded(range.min(), 4) + " to " + Text.rounded(range.max(), 4);
  }

  /** Returns the output terms that lie outside their RANGE, and so can never count. */
  private static List<Problem> outOfRange(FunctionBlock block) {
    List<Problem> slips = new ArrayList<>();
    for (Output output : block.outputs()) {
      for (Term term : output.terms()) {
        Range span = term.shape().span();
        Range range = output.range();
        if (!output.method().isDiscrete()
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
    List<Problem> slips = new ArrayList<>(inRunning(grader.block()));
    for (Factor factor : Factor.ALL) {
      Input input = grader.input(factor);
      Range range = input.range();
      if (range != null
          && (range.min() > Scores.MIN
              || range.max() < Scores.MAX
              || range.max() >= 2 * Scores.MAX)) {
        slips.add(
            new Problem(
                place(grader.block(), input.line()),
                input.name()
                    + " has a RANGE of "
                    + words(range)
                    + ", but is given scores from 1 to 10.",
                "Rescale its terms."));
      }
    }
    if (grader.block().outputs().get(0).hasFormulas()) {
      Range range = grader.output().range();
      slips.add(
          new Problem(
              source,
              "the output's terms are functions, which cannot be grades. Its results run from "
                  + words(range)
                  + ", so medium starts at "
                  + Text.rounded(range.min() + range.width() / 3, 4)
                  + " and high at "
                  + Text.rounded(range.max() - range.width() / 3, 4)
                  + ".",
              ""));
    }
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
