package org.galeward.method.fcl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.Text;
import org.jspecify.annotations.Nullable;

/** The names of one scope. The exact spelling wins; failing that, letter case is ignored. */
final class NameScope {
  private static final int MAX_SUGGESTED_AMONG = 50;

  private final Set<String> exact = new LinkedHashSet<>();
  private final Map<String, List<String>> folded = new HashMap<>();
  private final String kind;
  private final FclFaults faults;

  /** The kind completes "is not ...", as in {@code a term of risk}. */
  NameScope(String kind, FclFaults faults) {
    this.kind = kind;
    this.faults = faults;
  }

  static String upper(Token token) {
    return token.getText().toUpperCase(Locale.ROOT);
  }

  /** Adds the name, or reports that it is there already and returns false. */
  boolean declare(Token name) {
    if (!exact.add(name.getText())) {
      faults.add(
          name,
          Text.quote(name.getText()) + " is already " + kind + ".",
          "Rename or remove one of the two.");
      return false;
    }
    folded.computeIfAbsent(upper(name), key -> new ArrayList<>()).add(name.getText());
    return true;
  }

  /** Returns the declared spelling, or reports that there is none and returns null. */
  @Nullable String resolve(Token name) {
    String given = name.getText();
    if (exact.contains(given)) {
      return given;
    }
    List<String> alike = folded.getOrDefault(upper(name), List.of());
    if (alike.size() == 1) {
      return alike.get(0);
    }
    boolean suggest = !exact.isEmpty() && exact.size() <= MAX_SUGGESTED_AMONG;
    faults.add(
        name,
        Text.quote(given) + " is not " + kind + ".",
        suggest
            ? "Define it, or did you mean " + Text.quote(Text.nearest(given, exact)) + "?"
            : "Define it, or correct the name.");
    return null;
  }
}
