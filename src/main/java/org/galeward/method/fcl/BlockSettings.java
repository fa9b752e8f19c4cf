package org.galeward.method.fcl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.galeward.fmea.Text;
import org.galeward.method.fcl.FclSyntaxParser.SettingContext;

/** The lines such as {@code AND : MIN;} of one block. */
final class BlockSettings {
  /** Other names of a choice, by key. */
  private static final Map<String, Map<String, String>> SYNONYMS =
      Map.of(
          "ACCU",
          Map.of("UNBOUNDEDSUM", "SUM", "ASUM", "PROBOR"),
          "METHOD",
          Map.of("COGF", "COGS"));

  private final Map<String, Token> values = new HashMap<>();
  private final FclFaults faults;

  BlockSettings(List<SettingContext> settings, List<String> keys, FclFaults faults) {
    this.faults = faults;
    for (SettingContext setting : settings) {
      String key = NameScope.upper(setting.key);
      if (!keys.contains(key)) {
        faults.add(
            setting.key,
            key + " does not belong in this block.",
            "Only " + String.join(", ", keys) + " can be set here.");
      } else if (isSet(setting) && values.put(key, setting.NAME().getSymbol()) != null) {
        faults.add(setting.key, key + " is set twice.", "Remove one of the two.");
      }
    }
  }

  // fuzzylite writes a line even for an operator that is not set.
  private static boolean isSet(SettingContext setting) {
    return setting.NAME() != null && !NameScope.upper(setting.NAME().getSymbol()).equals("NONE");
  }

  /** Returns the choice made for this key, and reports one that is not supported. */
  <T extends Enum<T>> Optional<T> choice(String key, List<T> supported) {
    Token value = values.get(key);
    if (value == null) {
      return Optional.empty();
    }
    String given = NameScope.upper(value);
    String name = SYNONYMS.getOrDefault(key, Map.of()).getOrDefault(given, given);
    Optional<T> choice = supported.stream().filter(c -> c.name().equals(name)).findFirst();
    if (choice.isEmpty()) {
      faults.add(
          value,
          Text.quote(value.getText()) + " is not supported for " + key + ".",
          "Use one of "
              + supported.stream().map(Enum::name).collect(Collectors.joining(", "))
              + ".");
    }
    return choice;
  }

  Optional<Accumulation> accumulation() {
    return choice("ACCU", List.of(Accumulation.values()));
  }
}
