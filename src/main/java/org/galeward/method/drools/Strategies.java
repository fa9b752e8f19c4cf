package org.galeward.method.drools;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.galeward.fmea.Advice;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.RaisedJob;
import org.galeward.fmea.Text;
import org.galeward.strategy.Conclusion;
import org.galeward.strategy.Mode;

/**
 * A compiled file of strategy rules. Immutable and thread-safe.
 *
 * <p>Rules see one turbine's rows together, and a row without a turbine alone, so the advice does
 * not depend on the order of rows or on how turbines are spread over calls.
 */
public final class Strategies {
  public static final int MAX_MODES_PER_TURBINE = 100_000;
  public static final int MAX_FILE_BYTES = RuleFile.MAX_BYTES;

  private final RuleFile file;

  private Strategies(RuleFile file) {
    this.file = file;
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
    return new Strategies(RuleFile.compile(RuleKind.STRATEGIES, fileName, content));
  }

  public String fileName() {
    return file.name();
  }

  public byte[] content() {
    return file.content();
  }

  /** Returns the advice for modes whose turbines have no jobs. */
  public List<Advice> advise(List<GradedMode> modes) {
    return advise(modes, List.of());
  }

  /**
   * Returns the advice for each mode, in the same order.
   *
   * @param modes rows in any order, with all the rows of each turbine that occurs
   * @param jobs those turbines' jobs
   * @throws InputException if a mode gets no strategy or several, or the rules loop, hang or throw
   */
  public List<Advice> advise(List<GradedMode> modes, List<RaisedJob> jobs) {
    return advise(modes, jobs, RuleFile.TURBINE_DEADLINE);
  }

  List<Advice> advise(List<GradedMode> modes, List<RaisedJob> jobs, Duration deadline) {
    List<GradedMode> rows = List.copyOf(modes);
    List<List<Integer>> groups = file.groups(rows);
    Function<FailureMode, Mode.Role> roles = roles(jobs);
    AdviceCollector verdicts = new AdviceCollector(Text.printable(file.name()), rows);
    return file.run(
        run -> {
          for (List<Integer> group : groups) {
            List<Mode> facts = new ArrayList<>(group.size());
            for (int row : group) {
              GradedMode graded = rows.get(row);
              facts.add(new Mode(graded, roles.apply(graded.mode()), run.context(), facts.size()));
            }
            verdicts.settle(group, run.conclude(facts, Conclusion.class));
          }
          return verdicts.advice();
        },
        deadline);
  }

  private static Function<FailureMode, Mode.Role> roles(List<RaisedJob> jobs) {
    Map<String, Set<String>> dueByTurbine = new HashMap<>();
    for (RaisedJob job : jobs) {
      if (job.makesVisit() && job.turbine() != null) {
        Set<String> due = dueByTurbine.computeIfAbsent(job.turbine(), turbine -> new HashSet<>());
        if (job.mode() != null) {
          due.add(job.mode().id());
        }
      }
    }
    return mode -> {
      Set<String> due = dueByTurbine.get(mode.turbine());
      if (due == null) {
        return Mode.Role.NO_VISIT;
      }
      return due.contains(mode.id()) ? Mode.Role.MAKES_VISIT : Mode.Role.ON_VISITED_TURBINE;
    };
  }

  int openSessions() {
    return file.openSessions();
  }

  private static final class Shipped {
    static final Strategies INSTANCE = new Strategies(RuleFile.shipped(RuleKind.STRATEGIES));

    static {
      // The first session loads many classes, which a caller that starts early need not wait for.
      INSTANCE.advise(List.of(new GradedMode(FailureMode.of("warm-up", 1, 1, 1), 1, Grade.HIGH)));
    }
  }
}
