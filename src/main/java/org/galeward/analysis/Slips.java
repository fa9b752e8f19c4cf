package org.galeward.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.galeward.fcl.Condition;
import org.galeward.fcl.FunctionBlock;
import org.galeward.fcl.Rule;
import org.galeward.fcl.Term;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Text;

/** Things that are valid FCL, but that editing leaves behind more often than anyone means them. */
public final class Slips {
  private Slips() {}

  public static List<Problem> in(FunctionBlock block) {
    List<Problem> slips = new ArrayList<>();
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
