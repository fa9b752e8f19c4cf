package org.galeward.strategy;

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
    RuleContext.Origin origin = mode.context().nextOrigin();
    this.mode = mode;
    this.recommendation = new Recommendation(text.strip(), origin.rule());
    this.order = origin.order();
  }

  public Mode getMode() {
    return mode;
  }

  public @Nullable String getTurbine() {
    return mode.getTurbine();
  }

  public boolean isFromData() {
    return mode.isFromData();
  }

  public Recommendation recommendation() {
    return recommendation;
  }

  /** Returns a key that sorts by the rule's place in its file, then by the time of making. */
  public long order() {
    return order;
  }
}
