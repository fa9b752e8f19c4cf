package org.galeward.method.drools;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.core.common.InternalWorkingMemory;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.session.StatefulKnowledgeSessionImpl;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Text;
import org.galeward.strategy.Conclusion;
import org.galeward.strategy.Job;
import org.galeward.strategy.Mode;
import org.galeward.strategy.RuleContext;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieServices;
import org.kie.api.runtime.Environment;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.Match;

/** One call's work, with a Drools session for each group of rows. */
final class RuleRun {
  private static final int SPARE_FIRINGS = 100_000;
  private static final int FIRINGS_PER_MODE = 20;
  // Leave ThreadSafeOption on: without it, sessions on different threads share the arguments of a
  // consequence.
  private static final KieSessionConfiguration CONFIGURATION =
      KieServices.get().newKieSessionConfiguration();

  private final String fileName;
  private final Map<String, String> places;
  private final InternalKnowledgeBase rules;
  private final AtomicReference<@Nullable InternalWorkingMemory> open = new AtomicReference<>();
  private final Environment environment = KieServices.get().newEnvironment();
  private final RuleContext context = new RuleContext();
  private final AtomicInteger sessionsDone = new AtomicInteger();
  private final AtomicReference<@Nullable RuleImpl> firing = new AtomicReference<>();
  private volatile int factsInSession;

  RuleRun(String fileName, RuleCompiler.Compiled compiled) {
    places = compiled.places();
    this.fileName = fileName;
    this.rules = (InternalKnowledgeBase) compiled.rules();
  }

  RuleContext context() {
    return context;
  }

  /** Fires the rules on some facts in a session of their own, and returns what they concluded. */
  <T> List<T> conclude(List<?> facts, Class<T> wanted) {
    StatefulKnowledgeSessionImpl session =
        (StatefulKnowledgeSessionImpl) rules.newKieSession(CONFIGURATION, environment);
    open.set(session);
    factsInSession = facts.size();
    try {
      fire(session, facts);
      return conclusions(session, wanted);
    } finally {
      session.dispose();
      release();
      sessionsDone.incrementAndGet();
    }
  }

  private void fire(KieSession session, List<?> facts) {
    int limit = SPARE_FIRINGS + FIRINGS_PER_MODE * facts.size();
    int fired;
    context.beginSession();
    firing.lazySet(null);
    try {
      facts.forEach(session::insert);
      fired = session.fireAllRules(this::admit, limit + 1);
    } catch (ConsequenceException e) {
      throw failed(place(), culprit(), e.getCause() == null ? e : e.getCause());
    } catch (StackOverflowError | AssertionError | LinkageError e) {
      throw failed(place(), culprit(), e);
    } catch (RuntimeException e) {
      // Drools names the rule and its condition in the message.
      throw failed(fileName, "a condition", e);
    }
    if (fired > limit) {
      throw new InputException(
          place(),
          "the rules loop: "
              + culprit()
              + " was still firing after "
              + limit
              + " firings for "
              + Text.count(facts.stream().filter(Mode.class::isInstance).count(), "mode")
              + ".",
          "Make sure that no rule inserts or updates a fact that sets it off again.");
    }
  }

  private boolean admit(Match match) {
    RuleImpl rule = (RuleImpl) match.getRule();
    firing.lazySet(rule);
    context.beginFiring(rule.getName(), rule.getLoadOrder());
    return Watchdog.mayGoOn();
  }

  private <T> List<T> conclusions(InternalWorkingMemory session, Class<T> wanted) {
    List<T> conclusions = new ArrayList<>();
    for (Iterator<?> facts = session.iterateObjects(); facts.hasNext(); ) {
      Object fact = facts.next();
      if (wanted.isInstance(fact)) {
        conclusions.add(wanted.cast(fact));
      } else if (fact instanceof Conclusion other) {
        throw misplaced(other.recommendation().rule(), "a strategy or an action", "job");
      } else if (fact instanceof Job other) {
        throw misplaced(other.origin().rule(), "a job", "strategy");
      }
    }
    return conclusions;
  }

  private InputException misplaced(String rule, String fact, String kind) {
    return new InputException(
        places.getOrDefault(rule, fileName),
        "rule "
            + Text.quote(rule)
            + " inserts "
            + fact
            + ", but this file is given as "
            + kind
            + " rules.",
        "Keep strategy rules and job rules in a file each, and check which is which.");
  }

  private InputException failed(String place, String what, Throwable thrown) {
    return new InputException(
        place, what + " failed: " + RuleCompiler.sentence(thrown.toString()), "Correct the rule.");
  }

  /** Lets go of the session, even if its thread does not come back. Any thread may call this. */
  // Drools puts off disposal while it thinks that rules still fire, as after an Error or a hang.
  void release() {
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

  /** Returns where that rule stands. */
  String place() {
    RuleImpl rule = firing.get();
    return rule == null ? fileName : places.getOrDefault(rule.getName(), fileName);
  }

  int sessionsDone() {
    return sessionsDone.get();
  }

  int factsInSession() {
    return factsInSession;
  }
}
