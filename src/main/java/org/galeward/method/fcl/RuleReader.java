package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FclSyntaxParser.ClauseContext;
import org.galeward.method.fcl.FclSyntaxParser.ConditionContext;
import org.galeward.method.fcl.FclSyntaxParser.FuzzyRuleContext;
import org.galeward.method.fcl.FclSyntaxParser.OperandContext;
import org.galeward.method.fcl.FclSyntaxParser.RuleBlockContext;
import org.jspecify.annotations.Nullable;

/** Reads and checks the rules of one rule block. */
final class RuleReader {
  static final int MAX_CLAUSES = 256;

  private final RuleBlockContext block;
  private final Function<Token, @Nullable Variable> variables;
  private final FclFaults faults;
  private final Connective and;
  private final Connective or;
  private final Connective activation;
  private final Optional<Accumulation> accumulation;
  private final Set<Variable> concluded = new LinkedHashSet<>();
  private int clauses;

  RuleReader(
      RuleBlockContext block, Function<Token, @Nullable Variable> variables, FclFaults faults) {
    this.block = block;
    this.variables = variables;
    this.faults = faults;
    BlockSettings settings =
        new BlockSettings(block.setting(), List.of("AND", "OR", "ACT", "ACCU"), faults);
    Optional<Connective> givenOr =
        settings.choice("OR", List.of(Connective.MAX, Connective.ASUM, Connective.BSUM));
    and =
        settings
            .choice("AND", List.of(Connective.MIN, Connective.PROD, Connective.BDIF))
            .orElse(givenOr.orElse(Connective.MAX).dual());
    or = givenOr.orElse(and.dual());
    activation =
        settings.choice("ACT", List.of(Connective.MIN, Connective.PROD)).orElse(Connective.MIN);
    accumulation = settings.accumulation();
  }

  List<Rule> read() {
    List<Rule> rules = new ArrayList<>();
    for (FuzzyRuleContext rule : block.fuzzyRule()) {
      if (!faults.isGarbled(rule)) {
        rules.add(rule(rule));
      }
    }
    concluded.forEach(output -> output.accumulate(accumulation, block.start));
    if (activation == Connective.PROD
        && rules.stream().anyMatch(rule -> rule.weight() > 1)
        && concluded.stream().anyMatch(Variable::isAccumulatedByProbor)) {
      faults.add(
          block.start,
          "A weight above 1 under ACT : PROD gives degrees above 1, which PROBOR cannot combine.",
          "Scale the weights, so that the largest is 1.");
    }
    return rules;
  }

  private Rule rule(FuzzyRuleContext rule) {
    clauses = 0;
    Condition condition = condition(rule.condition(), rule.SEMICOLON() == null);
    List<Condition.Is> conclusions = new ArrayList<>();
    for (ClauseContext clause : rule.clause()) {
      if (clause.NOT() != null) {
        faults.add(
            clause.NOT().getSymbol(),
            "NOT in a conclusion is not supported.",
            "Define a term for the complement.");
      }
      conclusions.add(clause(clause, true));
    }
    double weight =
        rule.WITH() == null
            ? 1
            : new ShapeReader(faults).upTo(ShapeReader.MAX_WEIGHT, "weight", rule.word(1).start);
    return new Rule(
        rule.word(0).getText(), condition, conclusions, weight, activation, rule.start.getLine());
  }

  // jFuzzyLogic takes AND and OR from left to right, and fuzzylite takes AND first. A rule without
  // a semicolon cannot be jFuzzyLogic's, so where the two readings differ we do not guess.
  private Condition condition(ConditionContext condition, boolean mayBeFuzzylite) {
    List<OperandContext> operands = condition.operand();
    List<Condition> run = new ArrayList<>(List.of(operand(operands.get(0), mayBeFuzzylite)));
    Connective current = and;
    for (int i = 1; i < operands.size(); i++) {
      Token joint = condition.joints.get(i - 1);
      Connective next = joint.getType() == FclSyntaxLexer.AND ? and : or;
      if (next != current && i > 1) {
        if (mayBeFuzzylite && next.isAnd()) {
          faults.add(
              joint,
              "AND after OR means one thing to jFuzzyLogic and another to fuzzylite.",
              "Add parentheses.");
        }
        run = new ArrayList<>(List.of(new Condition.Junction(current, run)));
      }
      current = next;
      run.add(operand(operands.get(i), mayBeFuzzylite));
    }
    return run.size() == 1 ? run.get(0) : new Condition.Junction(current, run);
  }

  private Condition operand(OperandContext operand, boolean mayBeFuzzylite) {
    ClauseContext clause = operand.clause();
    Condition inner =
        clause == null
            ? condition(operand.condition(), mayBeFuzzylite)
            : negated(clause.NOT(), clause(clause, false));
    return negated(operand.NOT(), inner);
  }

  private static Condition negated(@Nullable TerminalNode not, Condition condition) {
    return not == null ? condition : new Condition.Not(condition);
  }

  private Condition.Is clause(ClauseContext clause, boolean isConclusion) {
    if (++clauses > MAX_CLAUSES) {
      throw faults.fatal(
          clause.start, "The rule has more than " + MAX_CLAUSES + " clauses.", "Split the rule.");
    }
    List<TerminalNode> words = clause.NAME();
    Token term = words.get(words.size() - 1).getSymbol();
    Condition.Is asWritten = new Condition.Is(clause.start.getText(), term.getText());
    if (words.size() > 2) {
      faults.add(
          words.get(1).getSymbol(),
          Text.quote(words.get(1).getText())
              + " is followed by another name, and hedges are not supported.",
          "Write one term after IS.");
      return asWritten;
    }
    Variable variable = variables.apply(clause.start);
    if (variable == null) {
      return asWritten;
    }
    if (variable.isOutput() != isConclusion) {
      faults.add(
          clause.start,
          isConclusion
              ? "The input " + variable.name() + " cannot be concluded."
              : "The output " + variable.name() + " in a condition is not supported.",
          "Test inputs after IF, and set outputs after THEN.");
    } else if (isConclusion) {
      concluded.add(variable);
    }
    String declared = variable.termNames().resolve(term);
    return declared == null ? asWritten : new Condition.Is(variable.name(), declared);
  }
}
