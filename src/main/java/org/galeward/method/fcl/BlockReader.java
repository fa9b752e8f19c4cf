package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FclSyntaxParser.DeclarationContext;
import org.galeward.method.fcl.FclSyntaxParser.FileContext;
import org.galeward.method.fcl.FclSyntaxParser.FunctionBlockContext;
import org.galeward.method.fcl.FclSyntaxParser.RuleBlockContext;
import org.galeward.method.fcl.FclSyntaxParser.TermsContext;
import org.galeward.method.fcl.FclSyntaxParser.VariablesContext;
import org.jspecify.annotations.Nullable;

/** Builds the model from a parse tree: first the variables, then their terms, then the rules. */
final class BlockReader {
  static final int MAX_TERMS = 5000;

  private final FclFaults faults;
  private final NameScope names;
  private final Map<String, Variable> variables = new LinkedHashMap<>();

  BlockReader(FclFaults faults) {
    this.faults = faults;
    names = new NameScope("a declared variable", faults);
  }

  FunctionBlock read(String source, FileContext file) {
    if (file.functionBlock().size() > 1) {
      faults.add(
          file.functionBlock(1).start,
          "A second FUNCTION_BLOCK is not supported.",
          "Give each its own file.");
    }
    FunctionBlockContext block = file.functionBlock(0);
    block.variables().forEach(this::declare);
    define(block.terms());
    variables.values().forEach(Variable::requireTerms);
    List<Rule> rules = new ArrayList<>();
    for (RuleBlockContext ruleBlock : block.ruleBlock()) {
      rules.addAll(new RuleReader(ruleBlock, this::find, faults).read());
    }
    if (block.ruleBlock().stream().allMatch(b -> b.fuzzyRule().isEmpty())) {
      faults.add(block.start, "The function block has no rules.", "Add a RULEBLOCK with a RULE.");
    }
    faults.throwIfAny();
    return new FunctionBlock(
        source,
        block.NAME() == null ? "" : block.NAME().getText(),
        variables.values().stream().filter(v -> !v.isOutput()).map(Variable::toInput).toList(),
        variables.values().stream().filter(Variable::isOutput).map(Variable::toOutput).toList(),
        rules,
        faults.warnings());
  }

  private void declare(VariablesContext section) {
    if (section.VAR() != null) {
      faults.add(
          section.start,
          "Local variables (VAR) are not supported.",
          "Use VAR_INPUT or VAR_OUTPUT.");
    }
    boolean isOutput = section.kind.getType() == FclSyntaxLexer.VAR_OUTPUT;
    for (DeclarationContext declaration : section.declaration()) {
      if (!NameScope.upper(declaration.type).equals("REAL")) {
        faults.add(
            declaration.type,
            "The type " + Text.quote(declaration.type.getText()) + " is not supported.",
            "Use REAL.");
      }
      if (names.declare(declaration.name)) {
        variables.put(declaration.name.getText(), new Variable(declaration, isOutput, faults));
      }
    }
  }

  private void define(List<TermsContext> blocks) {
    List<String> inputs =
        variables.values().stream().filter(v -> !v.isOutput()).map(Variable::name).toList();
    int count = 0;
    for (TermsContext block : blocks) {
      count += block.term().size();
      if (count > MAX_TERMS) {
        throw faults.fatal(
            block.start, "The file has more than " + MAX_TERMS + " terms.", "Split the rule base.");
      }
      Variable variable = find(block.NAME().getSymbol());
      if (variable != null) {
        variable.define(block, inputs);
      }
    }
  }

  private @Nullable Variable find(Token name) {
    String declared = names.resolve(name);
    return declared == null ? null : variables.get(declared);
  }
}
