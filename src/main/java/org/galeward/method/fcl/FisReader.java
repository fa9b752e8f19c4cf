package org.galeward.method.fcl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FisSection.Line;

/** Reads a type-1 Mamdani or Sugeno system in the text format of MATLAB's Fuzzy Logic Toolbox. */
final class FisReader {
  private static final Pattern TERM =
      Pattern.compile("('(?:[^']|'')*+')\\s*+:\\s*+'(\\w++)'\\s*+,\\s*+\\[([^\\]]*+)]");
  private static final Pattern RULE =
      Pattern.compile("([^()]*+)\\(([^()]*+)\\)\\s*+:\\s*+([12])(?:\\.0*)?");

  /** The first version of the format padded the numbers of every shape with zeros, to this many. */
  private static final int PADDED = 4;

  private record Declared(String name, Range range, List<Term> terms, int line) {}

  private final String source;
  private final Map<String, FisSection> sections;
  private final FisSection system;
  private final boolean isSugeno;
  private final Connective and;
  private final Connective or;
  private final Connective activation;
  private final Problems problems = new Problems();
  private final List<Problem> warnings = new ArrayList<>();
  private final List<Declared> inputs = new ArrayList<>();
  private final List<Declared> outputs = new ArrayList<>();
  private int terms;

  private FisReader(String source, String text) {
    this.source = source;
    sections = FisSection.split(source, text);
    system = section("System");
    isSugeno = system.choice("Type", Map.of("mamdani", false, "sugeno", true), false);
    and =
        system.choice(
            "AndMethod",
            Map.of("min", Connective.MIN, "prod", Connective.PROD),
            isSugeno ? Connective.PROD : Connective.MIN);
    or =
        system.choice(
            "OrMethod", Map.of("max", Connective.MAX, "probor", Connective.ASUM), and.dual());
    Connective implication =
        system.choice(
            "ImpMethod", Map.of("min", Connective.MIN, "prod", Connective.PROD), Connective.MIN);
    activation = isSugeno ? Connective.PROD : implication;
  }

  static FunctionBlock read(String source, String text) {
    return new FisReader(source, text).block();
  }

  private FunctionBlock block() {
    Accumulation aggregation =
        system.choice(
            "AggMethod",
            Map.of("max", Accumulation.MAX, "sum", Accumulation.SUM, "probor", Accumulation.PROBOR),
            Accumulation.MAX);
    // MATLAB weighs each rule of a Sugeno system on its own, whatever ImpMethod and AggMethod say.
    Accumulation accumulation = isSugeno ? Accumulation.SUM : aggregation;
    Defuzzifier method = defuzzifier();
    declare("Input", inputs);
    declare("Output", outputs);
    problems.throwIfAny();
    List<Rule> rules = rules();
    for (FisSection section : sections.values()) {
      problems.add(
          section.heading().place(),
          "Did not expect the section " + Text.quote(section.heading().text()) + ".",
          "Correct NumInputs and NumOutputs, or remove it.");
    }
    problems.throwIfAny();
    String name = system.take("Name").map(Line::unquoted).orElse("");
    List.of("Version", "DisableStructuralChecks").forEach(system::take);
    warnings.addAll(system.leftOver());
    return new FunctionBlock(
        source,
        name,
        inputs.stream().map(v -> new Input(v.name(), v.terms(), v.range(), v.line())).toList(),
        outputs.stream()
            .map(
                v ->
                    new Output(
                        v.name(), v.terms(), reach(v), method, accumulation, Double.NaN, v.line()))
            .toList(),
        rules,
        warnings);
  }

  private Defuzzifier defuzzifier() {
    return isSugeno
        ? system.choice(
            "DefuzzMethod",
            Map.of("wtaver", Defuzzifier.COGS, "wtsum", Defuzzifier.COGSS),
            Defuzzifier.COGS)
        : system.choice(
            "DefuzzMethod",
            Map.of(
                "centroid",
                Defuzzifier.COG,
                "bisector",
                Defuzzifier.COA,
                "mom",
                Defuzzifier.MM,
                "som",
                Defuzzifier.LM,
                "lom",
                Defuzzifier.RM),
            Defuzzifier.COG);
  }

  // The Range of a Sugeno output bounds nothing, and is often left at MATLAB's [0 1].
  private static Range reach(Declared output) {
    return output.terms().stream()
        .map(Term::shape)
        .filter(Shape.Singleton.class::isInstance)
        .map(Shape::span)
        .reduce(output.range(), Range::union);
  }

  private FisSection section(String name) {
    FisSection section = sections.remove("[" + name + "]");
    if (section == null) {
      throw new InputException(
          source,
          "The section [" + name + "] is missing.",
          "Check that the file is whole, and that the counts in [System] are right.");
    }
    return section;
  }

  private void declare(String kind, List<Declared> variables) {
    int count = system.count("Num" + kind + "s", 1, RuleReader.MAX_CLAUSES);
    for (int i = 1; i <= count; i++) {
      FisSection section = section(kind + i);
      Line named = section.require("Name");
      String name = name(named, kind.toLowerCase(Locale.ROOT) + i);
      if (Stream.concat(inputs.stream(), outputs.stream()).anyMatch(v -> v.name().equals(name))) {
        throw named.fault(Text.quote(name) + " is already a variable.", "Rename one of the two.");
      }
      variables.add(
          new Declared(
              name,
              range(section.require("Range")),
              terms(section, kind.equals("Output")),
              named.number()));
      warnings.addAll(section.leftOver());
    }
  }

  private static String name(Line line, String otherwise) {
    String name = line.unquoted();
    if (name.length() > FclParser.MAX_WORD || name.chars().anyMatch(Character::isISOControl)) {
      throw line.fault(
          Text.quote(name)
              + " is longer than "
              + FclParser.MAX_WORD
              + " characters, or holds a control character.",
          "Rename it.");
    }
    return name.isEmpty() ? otherwise : name;
  }

  private static Range range(Line line) {
    double[] ends = line.numbers(line.text());
    if (ends.length != 2 || ends[0] >= ends[1] || ends[1] - ends[0] >= ShapeReader.MAX_NUMBER) {
      throw line.fault(
          "The Range is " + Text.quote(line.text()) + ".",
          "Give two finite ends, the lower first, as in [1 10].");
    }
    return new Range(ends[0], ends[1]);
  }

  private List<Term> terms(FisSection section, boolean isOutput) {
    int count = section.count("NumMFs", isOutput ? 1 : 0, BlockReader.MAX_TERMS - terms);
    terms += count;
    Map<String, ShapeForm> forms =
        isSugeno && isOutput
            ? Map.of(
                "constant",
                requireNonNull(ShapeForm.FCL.get("CONSTANT")),
                "linear",
                ShapeForm.linear(inputs.size()))
            : ShapeForm.FIS;
    List<Term> read = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int i = 1; i <= count; i++) {
      Line line = section.require("MF" + i);
      try {
        Matcher parts = TERM.matcher(line.text());
        if (!parts.matches()) {
          throw line.fault(
              "Did not expect " + Text.quote(line.text()) + ".",
              "Write a term as in MF1='low':'trimf',[1 3 5]. Type-2 terms are not supported.");
        }
        String name = name(new Line(line.place(), line.number(), parts.group(1)), "mf" + i);
        // Rules go by number, so MATLAB lets two terms share a name.
        while (!names.add(name)) {
          name += " (" + i + ")";
        }
        read.add(
            new Term(
                name,
                shape(line, parts.group(2), line.numbers(parts.group(3)), forms),
                line.number()));
      } catch (InputException e) {
        problems.addAll(e);
      }
    }
    return read;
  }

  private static Shape shape(
      Line line, String type, double[] numbers, Map<String, ShapeForm> forms) {
    ShapeForm form = forms.get(type.toLowerCase(Locale.ROOT));
    if (form == null) {
      throw line.fault(
          "The shape " + Text.quote(type) + " is not supported here.",
          "Use one of " + String.join(", ", new TreeSet<>(forms.keySet())) + ".");
    }
    boolean fits =
        numbers.length == form.count()
            || (numbers.length == PADDED
                && form.count() < PADDED
                && Arrays.stream(numbers).skip(form.count()).allMatch(x -> x == 0));
    Shape shape = fits ? form.builder().apply(Arrays.copyOf(numbers, form.count())) : null;
    if (shape == null) {
      throw line.fault(
          fits
              ? "These numbers make no valid " + type + "."
              : type
                  + " takes "
                  + Text.count(form.count(), "number")
                  + ", but has "
                  + numbers.length
                  + ".",
          "Write " + type + " " + form.usage() + ".");
    }
    return shape;
  }

  private List<Rule> rules() {
    FisSection section = section("Rules");
    int count = system.count("NumRules", 1, Fcl.MAX_CHARS / 100);
    if (section.rows().size() != count) {
      throw section
          .heading()
          .fault(
              "NumRules is "
                  + count
                  + ", but the file has "
                  + Text.count(section.rows().size(), "rule")
                  + ".",
              "Check that the file is whole, or correct NumRules.");
    }
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      try {
        rules.add(rule(Integer.toString(i + 1), section.rows().get(i)));
      } catch (InputException e) {
        problems.addAll(e);
      }
    }
    return rules;
  }

  private Rule rule(String name, Line line) {
    Matcher parts = RULE.matcher(line.text());
    double[] indexes = parts.matches() ? line.numbers(parts.group(1)) : new double[0];
    if (indexes.length != inputs.size() + outputs.size()) {
      throw line.fault(
          Text.quote(line.text())
              + " is no rule for "
              + Text.count(inputs.size(), "input")
              + " and "
              + Text.count(outputs.size(), "output")
              + ".",
          "Give a term's number for each, the weight, and 1 for AND or 2 for OR, as in 1 2 1, 3 (1) : 1");
    }
    double[] weight = line.numbers(parts.group(2));
    if (weight.length != 1 || weight[0] < 0 || weight[0] > 1) {
      throw line.fault(
          "The weight is " + Text.quote(parts.group(2)) + ", but must be from 0 to 1.",
          "Scale it.");
    }
    List<Condition> tests = new ArrayList<>();
    List<Condition.Is> conclusions = new ArrayList<>();
    for (int i = 0; i < indexes.length; i++) {
      if (indexes[i] == 0) {
        continue;
      }
      if (i < inputs.size()) {
        Condition.Is test = clause(line, inputs.get(i), Math.abs(indexes[i]));
        tests.add(indexes[i] < 0 ? new Condition.Not(test) : test);
      } else if (indexes[i] > 0) {
        conclusions.add(clause(line, outputs.get(i - inputs.size()), indexes[i]));
      } else {
        throw line.fault(
            "NOT in a conclusion is not supported.", "Define a term for the complement.");
      }
    }
    if (tests.isEmpty() || conclusions.isEmpty()) {
      throw line.fault(
          "The rule " + (tests.isEmpty() ? "tests no input." : "sets no output."),
          "Replace a 0 by a term's number, or remove the rule.");
    }
    Condition condition =
        tests.size() == 1
            ? tests.get(0)
            : new Condition.Junction(parts.group(3).equals("1") ? and : or, tests);
    return new Rule(name, condition, conclusions, weight[0], activation, line.number());
  }

  private static Condition.Is clause(Line line, Declared variable, double index) {
    if (index != Math.rint(index) || index > variable.terms().size()) {
      throw line.fault(
          Text.quote(variable.name()) + " has no term " + Text.number(index) + ".",
          "Give a whole number up to " + variable.terms().size() + ". Hedges are not supported.");
    }
    return new Condition.Is(variable.name(), variable.terms().get((int) index - 1).name());
  }
}
