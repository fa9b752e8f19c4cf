package org.galeward.strategy;

import org.drools.base.definitions.rule.impl.RuleImpl;
import org.galeward.fmea.Recommendation;
import org.jspecify.annotations.Nullable;

/** Something that a rule says about a mode. It notes which rule made it. */
public abstract class Conclusion {
  private final Mode mode;
  private final Recommendation recommendation;
  private final long order;

  Conclusion(Mode mode, @Nullable String text) {
    if (text == null || text.isBlank()) {
      throw new IllegalArgumentException("the text of a strategy or action is empty");
    }
    RuleImpl rule = mode.run().firingRule();
    this.mode = mode;
    this.recommendation = new Recommendation(text.strip(), rule.getName());
    this.order = ((long) rule.getLoadOrder() << Integer.SIZE) + mode.run().nextSerial();
  }

  public Mode getMode() {
    return mode;
  }

  public @Nullable String getTurbine() {
    return mode.getTurbine();
  }

  Recommendation recommendation() {
    return recommendation;
  }

  /** Returns a key that sorts by the rule's place in its file, then by the time of making. */
  long order() {
    return order;
  }
}
