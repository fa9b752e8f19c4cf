package org.galeward.strategy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.galeward.fmea.Advice;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.kie.api.KieBase;

/**
 * A compiled file of strategy rules. Immutable and thread-safe.
 *
 * <p>Rules see one turbine's rows together, and a row without a turbine alone, so the advice does
 * not depend on the order of rows or on how turbines are spread over calls.
 */
public final class Strategies {
  public static final int MAX_MODES_PER_TURBINE = 100_000;
  public static final int MAX_FILE_BYTES = 1 << 20;

  private static final Duration TURBINE_DEADLINE = Duration.ofSeconds(20);

  private final String fileName;
  private final byte[] content;
  private final KieBase rules;
  private final boolean shipped;

  private Strategies(String fileName, byte[] content, KieBase rules, boolean shipped) {
    this.fileName = fileName;
    this.content = content;
    this.rules = rules;
    this.shipped = shipped;
  }

  /** Returns the rules of {@code rules/strategies.drl}, which the first call loads. */
  public static Strategies shipped() {
    return Shipped.INSTANCE;
  }

  /**
   * Compiles DRL, or a CSV or XLSX decision table, as the file name's extension says. Rules are
   * code, and run with all the rights of this process.
   *
   * @throws InputException with the line or row of each fault
   */
  public static Strategies compile(String fileName, byte[] content) {
    byte[] copy = content.clone();
    return new Strategies(
        fileName, copy, RuleCompiler.compile(Text.printable(fileName), copy), false);
  }

  public String fileName() {
    return fileName;
  }

  public byte[] content() {
    return content.clone();
  }

  /**
   * Returns the advice for each mode, in the same order.
   *
   * @param modes rows in any order, with all the rows of each turbine that occurs
   * @throws InputException if a mode gets no strategy or several, or the rules loop, hang or throw
   */
  public List<Advice> advise(List<GradedMode> modes) {
    return advise(modes, TURBINE_DEADLINE);
  }

  List<Advice> advise(List<GradedMode> modes, Duration deadline) {
    List<GradedMode> rows = List.copyOf(modes);
    List<List<Integer>> groups = shipped ? Groups.shared(rows) : Groups.isolated(rows);
    String place = Text.printable(fileName);
    Run run = new Run(place, rules);
    if (shipped) {
      return run.advise(rows, groups);
    }
    try {
      return Watchdog.await(() -> run.advise(rows, groups), run::groupsDone, deadline);
    } catch (TimeoutException e) {
      throw new InputException(
          place,
          run.culprit()
              + " had not finished one turbine after "
              + Text.number(deadline.toMillis() / 1000.0)
              + " s.",
          "Look for an endless loop or a wait in the rule.");
    } finally {
      run.abandon();
    }
  }

  int openSessions() {
    return rules.getKieSessions().size();
  }

  private static final class Shipped {
    static final Strategies INSTANCE =
        new Strategies(ShippedRules.FILE_NAME, ShippedRules.source(), ShippedRules.load(), true);

    static {
      // The first session loads many classes, which a caller that starts early need not wait for.
      INSTANCE.advise(List.of(new GradedMode(FailureMode.of("warm-up", 1, 1, 1), 1, Grade.HIGH)));
    }
  }
}
