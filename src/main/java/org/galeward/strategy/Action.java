package org.galeward.strategy;

/** The fact that adds an action to a mode: {@code insert(new Action($mode, "Change the oil."))}. */
public class Action extends Conclusion {
  public Action(Mode mode, String text) {
    super(mode, text);
  }

  public String getText() {
    return recommendation().text();
  }
}
