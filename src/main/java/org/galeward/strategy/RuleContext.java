package org.galeward.strategy;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the facts of one run of rules share. It is no part of the supported API. */
public final class RuleContext {
  private final WordIndex wording = new WordIndex();
  private @Nullable String rule;
  private long placeInFile;
  private int made;

  /** The rule that made a fact, and a key that sorts by its place in its file and then by time. */
  public record Origin(String rule, long order) {}

  public void beginSession() {
    rule = null;
    made = 0;
  }

  public void beginFiring(String name, int place) {
    rule = name;
    placeInFile = place;
  }

  Origin nextOrigin() {
    return new Origin(
        Objects.requireNonNull(rule, "conclusions belong after \"then\""),
        (placeInFile << Integer.SIZE) + made++);
  }

  WordIndex wording() {
    return wording;
  }
}
