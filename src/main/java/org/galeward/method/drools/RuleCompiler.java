package org.galeward.method.drools;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import org.drools.compiler.builder.impl.KnowledgeBuilderImpl;
import org.drools.compiler.compiler.DescrBuildError;
import org.drools.compiler.compiler.FunctionError;
import org.drools.compiler.compiler.ImportError;
import org.drools.compiler.compiler.RuleBuildError;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.drl.ast.descr.ImportDescr;
import org.drools.drl.ast.descr.PackageDescr;
import org.drools.drl.ast.descr.RuleDescr;
import org.drools.drl.parser.DrlParser;
import org.drools.drl.parser.DroolsParserException;
import org.drools.io.ByteArrayResource;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.strategy.Mode;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.conf.BetaRangeIndexOption;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.builder.KnowledgeBuilderResult;
import org.kie.internal.builder.ResultSeverity;
import org.kie.internal.conf.AlphaRangeIndexThresholdOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;
import org.kie.internal.jci.CompilationProblem;

/**
 * Compiles a user's rule file. It uses Drools' direct compiler, whose errors point into the DRL,
 * where those of the code generator point into Java that the user never sees.
 */
final class RuleCompiler {
  private static final int MAX_RULES = 2_000;
  private static final int MESSAGE_LENGTH = 400;
  // From the offset that Drools records to the first line of a consequence in its generated Java.
  private static final int GENERATED_LINES = 4;
  private static final Duration DEADLINE = Duration.ofSeconds(60);

  private final RuleKind kind;
  private final RuleSource source;
  private final String fix;
  private final SortedMap<Integer, Set<String>> faults = new TreeMap<>();

  private RuleCompiler(RuleKind kind, RuleSource source) {
    this.kind = kind;
    fix = "See " + kind.manual() + " for the facts and their fields.";
    this.source = source;
  }

  /** Rules that are ready to run, and where each stands in its file. */
  record Compiled(KieBase rules, Map<String, String> places) {}

  static Compiled compile(RuleKind kind, String fileName, byte[] content) {
    try {
      return new Watchdog()
          .await(
              () -> new RuleCompiler(kind, RuleSource.read(kind, fileName, content)).build(),
              () -> 0,
              () -> DEADLINE);
    } catch (TimeoutException | StackOverflowError e) {
      throw new InputException(
          fileName,
          "the rules are too long or too deeply nested to compile.",
          "Split the largest conditions into several rules.");
    }
  }

  /** Returns a message from Drools as one printable sentence of bounded length. */
  static String sentence(String message) {
    String line = Text.printable(message.replaceAll("\\s+", " ").strip());
    if (line.length() > MESSAGE_LENGTH) {
      return line.substring(0, MESSAGE_LENGTH) + "...";
    }
    return line.endsWith(".") ? line : line + ".";
  }

  private Compiled build() {
    try {
      PackageDescr parsed = parse();
      for (Class<?> fact : kind.facts()) {
        parsed.addImport(new ImportDescr(fact.getName()));
      }
      KnowledgeBuilderImpl builder =
          (KnowledgeBuilderImpl)
              KnowledgeBuilderFactory.newKnowledgeBuilder(
                  KnowledgeBuilderFactory.newKnowledgeBuilderConfiguration(
                      null, Mode.class.getClassLoader()));
      StoppableCode.prepare(builder, parsed);
      builder.addPackage(parsed);
      Collection<KnowledgeBuilderResult> errors =
          List.copyOf(builder.getResults(ResultSeverity.ERROR));
      // A bad import or function fails every rule as well, so those are reported alone.
      List<KnowledgeBuilderResult> shared =
          errors.stream()
              .filter(
                  error ->
                      error instanceof FunctionError
                          || (error instanceof ImportError && importLine(error, parsed) > 0))
              .toList();
      (shared.isEmpty() ? errors : shared).forEach(error -> note(error, parsed));
      refuseFaults();
      InternalKnowledgeBase rules = KnowledgeBaseFactory.newKnowledgeBase(plainComparisons());
      rules.addPackages(builder.getKnowledgePackages());
      Map<String, String> places = new HashMap<>();
      parsed.getRules().forEach(rule -> places.put(rule.getName(), source.place(rule.getLine())));
      return new Compiled(rules, places);
    } catch (InputException e) {
      throw e;
    } catch (DroolsParserException | IOException | RuntimeException e) {
      throw new InputException(
          source.fileName(), "Drools cannot compile this: " + sentence(e.toString()), fix);
    }
  }

  /**
   * Turns off the range indexes and the JIT. Both order NaN above every number, so that a missing
   * residual would pass any threshold, and the JIT only from partway through a run.
   */
  private static KieBaseConfiguration plainComparisons() {
    KieBaseConfiguration configuration =
        RuleBaseFactory.newKnowledgeBaseConfiguration(null, Mode.class.getClassLoader());
    configuration.setOption(AlphaRangeIndexThresholdOption.get(0));
    configuration.setOption(BetaRangeIndexOption.DISABLED);
    configuration.setOption(ConstraintJittingThresholdOption.get(-1));
    return configuration;
  }

  private PackageDescr parse() throws DroolsParserException, IOException {
    DrlParser parser = new DrlParser();
    PackageDescr parsed =
        parser.parse(
            new ByteArrayResource(source.drl().getBytes(StandardCharsets.UTF_8), "UTF-8")
                .setSourcePath(source.fileName()),
            new StringReader(source.drl()));
    int lastLine = (int) source.drl().lines().count();
    for (KnowledgeBuilderResult error : parser.getErrors()) {
      // The parser adds this to the real error when it gives up.
      if (parser.getErrors().size() == 1
          || !error.getMessage().contains("returned a null Package")) {
        note(
            line(error) > 0 ? line(error) : lastLine,
            error.getMessage().replaceFirst("^\\[ERR \\d+] Line -?\\d+:-?\\d+ ", ""));
      }
    }
    refuseFaults();
    int count = parsed == null ? 0 : parsed.getRules().size();
    if (parsed == null || count == 0 || count > MAX_RULES) {
      throw new InputException(
          source.fileName(),
          "the file has "
              + Text.count(count, "rule")
              + ", but must have from 1 to "
              + MAX_RULES
              + ".",
          "Start from rules/" + kind.fileName() + " or " + kind.exampleTable() + ".");
    }
    return parsed;
  }

  private void note(KnowledgeBuilderResult error, PackageDescr parsed) {
    if (error instanceof RuleBuildError built
        && built.getDescr() instanceof RuleDescr rule
        && built.getObject() instanceof CompilationProblem[] problems) {
      for (CompilationProblem problem : problems) {

        int line =
            firstCodeLine(rule)
                + problem.getStartLine()
                - rule.getConsequenceOffset()
                - GENERATED_LINES;
        note(Math.max(rule.getLine(), Math.min(line, rule.getEndLine())), problem.getMessage());
      }
    } else if (error instanceof FunctionError function
        && function.getObject() instanceof CompilationProblem[] problems) {
      for (CompilationProblem problem : problems) {
        note(
            function.getFunctionDescr().getLine(),
            "in function " + function.getFunctionDescr().getName() + ", " + problem.getMessage());
      }
    } else if (error instanceof DescrBuildError built
        && line(error) < 1
        && built.getParentDescr() != null) {
      note(built.getParentDescr().getLine(), error.getMessage());
    } else {
      note(
          error instanceof ImportError ? importLine(error, parsed) : line(error),
          error.getMessage());
    }
  }

  private void note(int line, String message) {
    // MVEL appends an excerpt, a position within the one expression, and a dump of the rule.
    String cause = message.replaceFirst("(?s)\\s*(\\[Near :| : \\[Rule name=).*", "");
    cause =
        cause.replaceFirst(
            "(?s).*unable to resolve method using strict-mode: [\\w.]+\\.(\\w+)\\.(\\w+)\\(\\).*",
            "\"$2\" is neither a number, quoted text, nor a field of $1");
    faults.computeIfAbsent(line, key -> new LinkedHashSet<>()).add(sentence(cause));
  }

  /** Drools drops the white space after "then", so the code may start on a later line. */
  private int firstCodeLine(RuleDescr rule) {
    int then = rule.getConsequenceLine();
    return then
        + (int)
            source
                .drl()
                .lines()
                .skip(Math.max(0, then - 1))
                .takeWhile(line -> line.isBlank() || line.stripTrailing().endsWith("then"))
                .count();
  }

  private void refuseFaults() {
    Problems problems = new Problems();
    faults.forEach(
        (line, causes) -> causes.forEach(cause -> problems.add(source.place(line), cause, fix)));
    problems.throwIfAny();
  }

  private static int line(KnowledgeBuilderResult error) {
    return error.getLines() == null || error.getLines().length == 0 ? 0 : error.getLines()[0];
  }

  private static int importLine(KnowledgeBuilderResult error, PackageDescr parsed) {
    return parsed.getImports().stream()
        .filter(i -> error.getMessage().contains("'" + i.getTarget() + "'"))
        .mapToInt(ImportDescr::getLine)
        .findFirst()
        .orElse(0);
  }
}
