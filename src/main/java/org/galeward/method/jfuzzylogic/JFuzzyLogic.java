package org.galeward.method.jfuzzylogic;

import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.galeward.fmea.Fix;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Setting;
import org.galeward.method.fcl.FunctionBlock;
import org.galeward.method.inference.Evaluator;
import org.galeward.method.inference.Outcome;
import org.jspecify.annotations.Nullable;

/** Runs a function block in jFuzzyLogic, whose systems are each lent to one thread at a time. */
public final class JFuzzyLogic implements Evaluator {
  /** The environment variable that names the jar. */
  public static final String VARIABLE = "GALEWARD_JFUZZYLOGIC";

  private final FunctionBlock block;
  private final JFuzzyLogicJar library;
  private final FclTranslation translation;
  private final Queue<LoadedSystem> idle = new ConcurrentLinkedQueue<>();
  private final Semaphore turns = new Semaphore(Runtime.getRuntime().availableProcessors());

  private JFuzzyLogic(FunctionBlock block, JFuzzyLogicJar library) {
    this.block = block;
    this.library = library;
    translation = FclTranslation.of(block);
    idle.add(new LoadedSystem(library, block, translation));
  }

  /**
   * Returns an evaluator that runs the jar named by {@value #VARIABLE}.
   *
   * @throws InputException if there is no usable jar, or jFuzzyLogic cannot compute these rules
   */
  public static Evaluator evaluator(FunctionBlock block) {
    return evaluator(block, System.getenv(VARIABLE));
  }

  static Evaluator evaluator(FunctionBlock block, @Nullable String jar) {
    return new JFuzzyLogic(block, JFuzzyLogicJar.at(jar));
  }

  @Override
  public FunctionBlock block() {
    return block;
  }

  @Override
  public List<Outcome> evaluate(double... inputs) {
    block.requireValues(inputs);
    turns.acquireUninterruptibly();
    try {
      LoadedSystem system =
          Objects.requireNonNullElseGet(
              idle.poll(), () -> new LoadedSystem(library, block, translation));
      List<Outcome> outcomes = system.evaluate(inputs);
      idle.add(system);
      return outcomes;
    } finally {
      turns.release();
    }
  }

  static Fix orBuiltin(String fix) {
    return Fix.say(fix + ", or use ").and(Fix.name(Setting.ENGINE, "builtin")).and(".");
  }
}
