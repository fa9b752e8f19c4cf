package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FclSyntaxParser.DeclarationContext;
import org.galeward.method.fcl.FclSyntaxParser.TermContext;
import org.galeward.method.fcl.FclSyntaxParser.TermsContext;
import org.jspecify.annotations.Nullable;

/** A variable while its file is read: declared, then defined, then concluded by rules. */
final class Variable {
  private final Token name;
  private final boolean isOutput;
  private final FclFaults faults;
  private final ShapeReader shapes;
  private final NameScope termNames;
  private final List<Term> terms = new ArrayList<>();
  private boolean isDefined;
  private @Nullable Range range;
  private Defuzzifier method = Defuzzifier.COG;
  private double fallback = Double.NaN;
  private @Nullable Accumulation declaredAccumulation;
  private @Nullable Accumulation accumulation;

  Variable(DeclarationContext declaration, boolean isOutput, FclFaults faults) {
    this.name = declaration.name;
    this.isOutput = isOutput;
    this.faults = faults;
    shapes = new ShapeReader(faults);
    termNames = new NameScope("a term of " + name.getText(), faults);
    if (declaration.range() != null) {
      range = shapes.range(declaration.range());
    }
  }

  String name() {
    return name.getText();
  }

  boolean isOutput() {
    return isOutput;
  }

  NameScope termNames() {
    return termNames;
  }

  boolean isAccumulatedByProbor() {
    return accumulation == Accumulation.PROBOR;
  }

  void define(TermsContext block, List<String> inputs) {
    if (isDefined) {
      faults.add(block.start, name() + " has a second block of terms.", "Merge the two.");
      return;
    }
    isDefined = true;
    int before = faults.count();
    if (isOutput != (block.DEFUZZIFY() != null)) {
      faults.add(
          block.start,
          name() + " is an " + (isOutput ? "output." : "input."),
          "Define its terms in " + (isOutput ? "DEFUZZIFY." : "FUZZIFY."));
    }
    block.term().forEach(term -> addTerm(term, inputs));
    if (block.range().size() > 1) {
      faults.add(block.range(1).start, "RANGE is set twice.", "Remove one of the two.");
    }
    if (block.fallback().size() > 1) {
      faults.add(block.fallback(1).start, "DEFAULT is set twice.", "Remove one of the two.");
    }
    if (!block.range().isEmpty()) {
      range = shapes.range(block.range(0));
    }
    if (!block.fallback().isEmpty()) {
      Token value = block.fallback(0).word().start;
      fallback =
          List.of("NAN", "NC").contains(NameScope.upper(value)) ? Double.NaN : shapes.number(value);
    }
    BlockSettings settings = new BlockSettings(block.setting(), List.of("METHOD", "ACCU"), faults);
    method = settings.choice("METHOD", List.of(Defuzzifier.values())).orElse(method);
    declaredAccumulation = settings.accumulation().orElse(null);
    accumulation = declaredAccumulation;
    if (isOutput && faults.count() == before && terms.size() == block.term().size()) {
      checkOutput(block);
      warnOfDeclaredRange(block);
    }
  }

  private void addTerm(TermContext term, List<String> inputs) {
    boolean isNew =
        term.NAME() != null
            && term.NAME().getSymbol().getTokenIndex() >= 0
            && termNames.declare(term.NAME().getSymbol());
    Shape shape = faults.isGarbled(term) ? null : shapes.shape(term, inputs);
    if (!isOutput && shape instanceof Shape.Formula) {
      faults.add(
          term.start,
          "A function cannot be a term of the input " + name() + ".",
          "Give it a shape, such as TRIAN.");
    }
    if (isNew && shape != null) {
      terms.add(new Term(term.NAME().getText(), shape, term.start.getLine()));
    }
  }

  private void checkOutput(TermsContext block) {
    if (terms.isEmpty()) {
      faults.add(block.start, name() + " has no terms.", "Add a TERM.");
      return;
    }
    boolean needsSingletons = method.isDiscrete();
    for (int i = 0; i < terms.size(); i++) {
      Shape shape = terms.get(i).shape();
      if ((shape instanceof Shape.Singleton || shape instanceof Shape.Formula) != needsSingletons) {
        faults.add(
            block.term(i).start,
            "The term " + Text.quote(terms.get(i).name()) + " does not suit METHOD " + method + ".",
            "Use COGS with singletons and functions, and another method with all other shapes.");
        return;
      }
    }
    double width = universe().width();
    if (width > 10 * ShapeReader.MAX_NUMBER || (width == 0 && !needsSingletons)) {
      faults.add(
          block.start,
          "The terms of " + name() + " give it no usable range.",
          "Add RANGE := (min .. max);");
    }
  }

  private void warnOfDeclaredRange(TermsContext block) {
    Range span = terms.isEmpty() ? range : span();
    if (range != null
        && span != null
        && !range.equals(span)
        && block.range().isEmpty()
        && !method.isDiscrete()) {
      faults.warn(
          name,
          "the RANGE of "
              + name()
              + " applies here. jFuzzyLogic ignores one in VAR_OUTPUT and takes the span of the terms, "
              + Text.number(span.min())
              + " to "
              + Text.number(span.max())
              + ", so it gives other results.",
          "To make the two agree, move the RANGE into DEFUZZIFY "
              + name()
              + ", or remove it to get jFuzzyLogic's results.");
    }
  }

  /** Notes that a rule block, with this ACCU or none, concludes this output. */
  void accumulate(Optional<Accumulation> ofBlock, Token block) {
    Accumulation wanted =
        ofBlock.orElse(Objects.requireNonNullElse(declaredAccumulation, Accumulation.SUM));
    if (accumulation == null) {
      accumulation = wanted;
    } else if (accumulation != wanted) {
      faults.add(
          block,
          name() + " is accumulated by " + wanted + " here, but by " + accumulation + " elsewhere.",
          "Give one output the same ACCU everywhere.");
    }
  }

  void requireTerms() {
    if (isOutput && !isDefined) {
      faults.add(
          name,
          "The output " + name() + " has no DEFUZZIFY block.",
          "Add one, or remove the output.");
    }
  }

  private Range universe() {
    return range != null ? range : span();
  }

  private Range span() {
    return terms.stream().map(term -> term.shape().span()).reduce(Range::union).orElseThrow();
  }

  Input toInput() {
    return new Input(name(), terms, range, name.getLine());
  }

  Output toOutput() {
    return new Output(
        name(),
        terms,
        universe(),
        method,
        Objects.requireNonNullElse(accumulation, Accumulation.SUM),
        fallback,
        name.getLine());
  }
}
