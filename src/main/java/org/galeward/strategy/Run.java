package org.galeward.strategy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.common.InternalWorkingMemory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.galeward.fmea.Advice;
import org.galeward.fmea.GradedMode;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.Environment;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;

/** One call's work, with a Drools session for each group of rows. */
final class Run {
  private static final int SPARE_FIRINGS = 100_000;
  private static final int FIRINGS_PER_MODE = 20;
  // Leave ThreadSafeOption on: without it, sessions on different threads share the arguments of a
  // consequence.
  private static final KieSessionConfiguration CONFIGURATION =
      KieServices.get().newKieSessionConfiguration();

  private final String fileName;
  private final InternalKnowledgeBase rules;
  private final AtomicReference<@Nullable InternalWorkingMemory> open = new AtomicReference<>();
  private final Environment environment = KieServices.get().newEnvironment();
  private final Wording wording = new Wording();
  private final AtomicInteger groupsDone = new AtomicInteger();
  private final AtomicReference<@Nullable RuleImpl> firing = new AtomicReference<>();
  private volatile boolean abandoned;
  private int serial;

  Run(String fileName, KieBase rules) {
    this.fileName = fileName;
    this.rules = (InternalKnowledgeBase) rules;
  }

  /** Fires the rules on each group of indexes into the modes. */
  List<Advice> advise(List<GradedMode> modes, List<List<Integer>> groups) {
    Verdicts verdicts = new Verdicts(fileName, modes);
    for (List<Integer> rows : groups) {
      StatefulKnowledgeSessionImpl session =
          (StatefulKnowledgeSessionImpl) rules.newKieSession(CONFIGURATION, environment);
      open.set(session);
      try {
        fire(session, modes, rows);
        settle(session, rows, verdicts);
      } finally {
        session.dispose();
        release();
      }
      groupsDone.incrementAndGet();
    }
    return verdicts.advice();
  }

  private void fire(KieSession session, List<GradedMode> modes, List<Integer> rows) {
    int limit = SPARE_FIRINGS + FIRINGS_PER_MODE * rows.size();
    int fired;
    serial = 0;
    firing.lazySet(null);
    try {
      for (int i = 0; i < rows.size(); i++) {
        session.insert(new Mode(modes.get(rows.get(i)), this, i));
      }
      fired = session.fireAllRules(this::admit, limit + 1);
    } catch (ConsequenceException e) {
      throw failed(culprit(), e.getCause() == null ? e : e.getCause());
    } catch (StackOverflowError | AssertionError | LinkageError e) {
      throw failed(culprit(), e);
    } catch (RuntimeException e) {
      // Drools names the rule and its condition in the message.
      throw failed("a condition", e);
    }
    if (fired > limit) {
      throw new InputException(
          fileName,
          "the rules loop: "
              + culprit()
              + " was still firing after "
              + limit
              + " firings for "
              + Text.count(rows.size(), "mode")
              + ".",
          "Make sure that no rule inserts or updates a fact that sets it off again.");
    }
  }

  private boolean admit(Match match) {
    if (abandoned) {
      throw new CancellationException();
    }
    firing.lazySet((RuleImpl) match.getRule());
    return true;
  }

  private void settle(InternalWorkingMemory session, List<Integer> rows, Verdicts verdicts) {
    List<List<Conclusion>> byMode = new ArrayList<>(rows.size());
    rows.forEach(row -> byMode.add(new ArrayList<>(2)));
    for (Iterator<?> facts = session.iterateObjects(); facts.hasNext(); ) {
      if (facts.next() instanceof Conclusion conclusion) {
        byMode.get(conclusion.getMode().position()).add(conclusion);
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      verdicts.settle(rows.get(i), byMode.get(i));
    }
  }

  private InputException failed(String what, Throwable thrown) {
    return new InputException(
        fileName,
        what + " failed: " + RuleCompiler.sentence(thrown.toString()),
        "Correct the rule.");
  }

  /** Lets go of a session whose thread does not come back. Any thread may call this. */
  void abandon() {
    abandoned = true;
    release();
  }

  // Drools puts off disposal while it thinks that rules still fire, as after an Error or a hang.
  private void release() {
    InternalWorkingMemory session = open.getAndSet(null);
    if (session != null) {
      rules.disposeStatefulSession(session);
    }
  }

  /** Names the rule that fired last. Any thread may call this. */
  String culprit() {
    RuleImpl rule = firing.get();
    return rule == null ? "a condition" : "rule " + Text.quote(rule.getName());
  }

  int groupsDone() {
    return groupsDone.get();
  }

  RuleImpl firingRule() {
    return Objects.requireNonNull(firing.get(), "conclusions belong after \"then\"");
  }

  int nextSerial() {
    return serial++;
  }

  Wording wording() {
    return wording;
  }
}
