package org.galeward.method.drools;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;

/** A compiled file of rules. Thread-safe. */
final class RuleFile {
  static final int MAX_BYTES = 1 << 20;
  static final Duration TURBINE_DEADLINE = Duration.ofSeconds(20);

  /** A session of no more facts than this takes milliseconds. */
  private static final int FEW_FACTS = 1_000;

  private final String name;
  private final byte[] content;
  private final RuleCompiler.Compiled rules;
  private final boolean shipped;
  private final Watchdog watchdog = new Watchdog();
  private volatile boolean hasHung;

  private RuleFile(String name, byte[] content, RuleCompiler.Compiled rules, boolean shipped) {
    this.name = name;
    this.content = content;
    this.rules = rules;
    this.shipped = shipped;
  }

  static RuleFile shipped(RuleKind kind) {
    return new RuleFile(
        kind.fileName(),
        ShippedRules.source(kind),
        new RuleCompiler.Compiled(ShippedRules.load(kind), Map.of()),
        true);
  }

  static RuleFile compile(RuleKind kind, String name, byte[] content) {
    byte[] copy = content.clone();
    return new RuleFile(name, copy, RuleCompiler.compile(kind, Text.printable(name), copy), false);
  }

  String name() {
    return name;
  }

  byte[] content() {
    return content.clone();
  }

  /** Returns the indexes of the modes that share each session. */
  List<List<Integer>> groups(List<GradedMode> modes) {
    return shipped ? SessionGroups.shared(modes) : SessionGroups.isolated(modes);
  }

  /** Does some work with the rules. A user's may take until the deadline for each session. */
  <T> T run(Function<RuleRun, T> work, Duration deadline) {
    RuleRun run = new RuleRun(Text.printable(name), rules);
    if (shipped) {
      return work.apply(run);
    }
    if (watchdog.isOverrun()) {
      throw new InputException(
          Text.printable(name),
          "these rules are still stuck in earlier calls to Java's own code, which cannot be stopped.",
          "Correct the rule that was named then, and start Galeward again.");
    }
    // Rules that hung will hang again, and each wait holds up the service's writes or the stream.
    boolean suspect = hasHung;
    Supplier<Duration> allowed =
        () -> suspect && run.factsInSession() <= FEW_FACTS ? deadline.dividedBy(10) : deadline;
    try {
      return watchdog.await(() -> work.apply(run), run::sessionsDone, allowed);
    } catch (TimeoutException e) {
      hasHung = true;
      throw new InputException(
          run.place(),
          run.culprit()
              + " had not finished one turbine after "
              + Text.number(allowed.get().toMillis() / 1000.0)
              + " s.",
          "Look for an endless loop or a wait in the rule.");
    } finally {
      run.release();
    }
  }

  int openSessions() {
    return rules.rules().getKieSessions().size();
  }
}
