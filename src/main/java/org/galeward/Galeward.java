package org.galeward;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.galeward.assess.AssessedSheet;
import org.galeward.assess.Assessor;
import org.galeward.assess.CompiledRuleBase;
import org.galeward.assess.EngineKind;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problem;
import org.galeward.fmea.Progress;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.Setting;
import org.galeward.fmea.Text;
import org.galeward.input.config.ModelFile;
import org.galeward.input.source.Source;
import org.galeward.input.worksheet.Worksheet;
import org.galeward.input.worksheet.WorksheetOptions;
import org.galeward.method.analysis.FclLint;
import org.galeward.method.drools.JobRules;
import org.galeward.method.drools.Strategies;
import org.galeward.method.rulebase.Inference;
import org.galeward.method.rulebase.Model;
import org.galeward.method.weights.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Grades failure modes, ranks them and recommends a maintenance strategy for each.
 *
 * <p>An instance is immutable and safe to share between threads. Bad input of any kind raises an
 * {@link InputException} that lists every problem.
 */
public final class Galeward {
  /** The size limit of a model, FCL or strategy file. */
  public static final int MAX_RULE_FILE_BYTES = 8 << 20;

  private final Assessor assessor;

  private final Consumer<Problem> warnings;

  private Galeward(Assessor assessor, Consumer<Problem> warnings) {
    this.warnings = warnings;
    this.assessor = assessor;
  }

  /** Returns Galeward with the shipped model and strategy rules. */
  public static Galeward standard() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Returns the assessments of the modes, riskiest first. */
  public List<Assessment> assess(List<FailureMode> modes) {
    return assessor.assess(modes);
  }

  /** Returns the assessments of the modes in a worksheet, riskiest first. */
  public List<Assessment> assess(Path worksheet) {
    try (Worksheet sheet = Worksheet.open(Source.of(worksheet), WorksheetOptions.plain(warnings));
        AssessedSheet assessed = assessor.assess(sheet, true, Progress.NONE)) {
      return List.copyOf(assessed.assessments());
    }
  }

  /** Returns the jobs that the modes' evidence raises, the soonest first. */
  public List<RaisedJob> jobs(List<FailureMode> modes) {
    return assessor.jobs(modes);
  }

  /** Returns a short hash of what the rule base means, the same on every machine. */
  public String ruleBaseId() {
    return assessor.ruleBase().id();
  }

  /** Returns the FCL that does the grading. */
  public String fcl() {
    return assessor.ruleBase().fcl();
  }

  /** Returns the machinery, for Galeward's own front doors. It is no part of the supported API. */
  public Assessor assessor() {
    return assessor;
  }

  /** Chooses the model and the rule files. Whatever is not set is the shipped one. */
  public static final class Builder {
    private @Nullable Path modelFile;
    private @Nullable Path fclFile;
    private EngineKind engine = EngineKind.BUILTIN;
    private @Nullable Weights weights;
    private @Nullable Inference inference;
    private @Nullable Path strategyFile;
    private @Nullable Path jobRuleFile;
    private boolean allowInconsistent;
    private Consumer<Problem> warnings = warning -> {};

    private Builder() {}

    /** Uses a model file in YAML or JSON. */
    public Builder model(Path file) {
      modelFile = file;
      return this;
    }

    /** Uses an FCL or MATLAB .fis file with three inputs and one output, in place of a model. */
    public Builder fcl(Path file) {
      fclFile = file;
      return this;
    }

    /**
     * Uses the {@code builtin} engine, or {@code jfuzzylogic} from the jar that the environment
     * variable GALEWARD_JFUZZYLOGIC names.
     */
    public Builder engine(String name) {
      engine = EngineKind.named(name);
      return this;
    }

    /** Uses these weights in place of the model's. They are scaled to sum to 1. */
    public Builder weights(double severity, double occurrence, double detection) {
      weights = new Weights(severity, occurrence, detection);
      return this;
    }

    /** Uses {@code classic} or {@code monotone} inference in place of the model's. */
    public Builder inference(String name) {
      inference =
          Arrays.stream(Inference.values())
              .filter(known -> known.key().equalsIgnoreCase(name))
              .findAny()
              .orElseThrow(
                  () ->
                      new InputException(
                          "",
                          "inference is " + Text.quote(name) + ".",
                          "Choose classic or monotone."));
      return this;
    }

    /** Uses a DRL file, or a CSV or XLSX decision table. It runs as code, so trust its author. */
    public Builder strategies(Path file) {
      strategyFile = file;
      return this;
    }

    /** Uses job rules in DRL or a decision table. They run as code, so trust their author. */
    public Builder jobRules(Path file) {
      jobRuleFile = file;
      return this;
    }

    /** Accepts judgements with a consistency ratio of 0.1 or more, with a warning. */
    public Builder allowInconsistent() {
      allowInconsistent = true;
      return this;
    }

    /** Hands warnings, such as a pin that breaks the order of the rules, to a listener. */
    public Builder onWarning(Consumer<Problem> listener) {
      warnings = listener;
      return this;
    }

    public Galeward build() {
      if (strategyFile == null) {
        // Drools takes longer to load than all else, so it starts now, on another thread.
        Thread loader = new Thread(Strategies::shipped, "strategy-loader");
        loader.setDaemon(true);
        loader.start();
        return new Galeward(
            new Assessor(grading(), Strategies::shipped, compiledJobRules()), warnings);
      }
      CompiledRuleBase ruleBase = grading();
      Strategies own =
          Strategies.compile(
              strategyFile.toString(), Source.of(strategyFile).bytes(MAX_RULE_FILE_BYTES));
      return new Galeward(new Assessor(ruleBase, () -> own, compiledJobRules()), warnings);
    }

    private Supplier<JobRules> compiledJobRules() {
      if (jobRuleFile == null) {
        return JobRules::shipped;
      }
      JobRules own =
          JobRules.compile(
              jobRuleFile.toString(), Source.of(jobRuleFile).bytes(MAX_RULE_FILE_BYTES));
      return () -> own;
    }

    /**
     * Returns the rule base alone, for Galeward's own front doors; no part of the supported API.
     */
    public CompiledRuleBase grading() {
      if (fclFile != null) {
        return ownGrading(fclFile);
      }
      Model model =
          modelFile == null
              ? ModelFile.shipped()
              : ModelFile.parse(
                  modelFile.toString(), Source.of(modelFile).text(MAX_RULE_FILE_BYTES));
      model = weights == null ? model : model.withWeights(weights);
      model = inference == null ? model : model.withInference(inference);
      model.inconsistency().ifPresent(this::inconsistent);
      CompiledRuleBase ruleBase = CompiledRuleBase.of(model, engine);
      requireNonNull(ruleBase.rules()).warnings().forEach(warnings);
      return ruleBase;
    }

    private CompiledRuleBase ownGrading(Path file) {
      if (modelFile != null || weights != null || inference != null) {
        throw new InputException(
            file.toString(),
            "an FCL file holds its own rules, so a model, weights or a kind of inference cannot apply.",
            "Give one or the other.");
      }
      CompiledRuleBase ruleBase =
          CompiledRuleBase.ofFcl(
              file.toString(), Source.of(file).text(MAX_RULE_FILE_BYTES), engine);
      FclLint.inGrading(ruleBase.grader()).forEach(warnings);
      return ruleBase;
    }

    /**
     * Refuses inconsistent judgements, or warns if they are allowed. No part of the supported API.
     */
    public void inconsistent(Problem problem) {
      if (!allowInconsistent) {
        throw new InputException(
            problem.place(),
            problem.cause(),
            problem
                .remedy()
                .andIfOffered(Fix.say(" Or ").and(Fix.set(Setting.ALLOW_INCONSISTENT)).and(".")));
      }
      warnings.accept(problem);
    }
  }
}
