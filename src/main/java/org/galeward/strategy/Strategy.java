package org.galeward.strategy;

/** The fact that gives a mode its strategy: {@code insert(new Strategy($mode, "predictive"))}. */
public final class Strategy extends Conclusion {
  public Strategy(Mode mode, String name) {
    super(mode, name);
  }

  public String getName() {
    return recommendation().text();
  }
}
