package org.galeward.input.feeds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galeward.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Finds a catalogue's signals among a table's headings or tags, which may add a unit or a turbine.
 */
final class SignalNames {
  private static final String JOINS = "_./: ";
  private static final int MAX_LABEL = 300;
  private static final int AMBIENT = 2;
  private static final Pattern EDGES = Pattern.compile("^[-_./: ]++|[-_./: ]+$");

  /**
   * One label's meaning.
   *
   * @param turbine empty if the label names none
   * @param looseness 0 if the name is as in the catalogue, and more for each liberty with a unit
   */
  record Slot(int label, String turbine, int signal, int looseness) {}

  private final List<String> names;
  private final Map<String, Integer> byKey = new HashMap<>();
  private final Map<String, Integer> byKeyAndUnit = new HashMap<>();

  SignalNames(List<String> names) {
    this.names = names;
    for (int signal = 0; signal < names.size(); signal++) {
      Units.Named parts = Units.split(names.get(signal));
      byKey.putIfAbsent(Table.key(names.get(signal)), signal);
      byKeyAndUnit.putIfAbsent(key(parts.name(), parts.unit()), signal);
      if (parts.bracketed()) {
        byKeyAndUnit.putIfAbsent(key(parts.name(), ""), signal);
      }
    }
  }

  private static String key(String name, String unit) {
    return Table.key(name) + "|" + Units.key(unit);
  }

  /** Returns the meaning of a label that is a signal's name and no more than a unit, or null. */
  @Nullable Slot direct(int index, String label) {
    return slot(index, "", label);
  }

  private @Nullable Slot slot(int index, String turbine, String label) {
    Integer exact = byKey.get(Table.key(label));
    if (exact != null) {
      int own = names.indexOf(label);
      return new Slot(index, turbine, own < 0 ? exact : own, own < 0 ? 1 : 0);
    }
    Units.Named parts = Units.split(label);
    Integer bare = byKey.get(Table.key(parts.name()));
    if (bare != null) {
      return new Slot(index, turbine, bare, 2);
    }
    Integer alike = byKeyAndUnit.get(key(parts.name(), parts.unit()));
    return alike == null ? null : new Slot(index, turbine, alike, 3);
  }

  /**
   * Returns the meaning of a label that joins a turbine to the longest name of a signal, or null.
   */
  @Nullable Slot joined(int index, String label) {
    Units.Named parts = Units.split(label);
    String name = parts.bracketed() ? parts.name() : label;
    String unit = label.substring(name.length());
    Slot best = null;
    for (int at = 1; at < name.length() - 1 && label.length() < MAX_LABEL; at++) {
      if (JOINS.indexOf(name.charAt(at)) >= 0) {
        String before = name.substring(0, at);
        String after = name.substring(at + 1);
        best = better(best, slot(index, trimmed(before), after + unit));
        best = better(best, slot(index, trimmed(after), before + unit));
      }
    }
    return best;
  }

  private static @Nullable Slot better(@Nullable Slot best, @Nullable Slot other) {
    return other != null
            && !other.turbine().isEmpty()
            && (best == null || other.turbine().length() < best.turbine().length())
        ? other
        : best;
  }

  static String trimmed(String part) {
    return EDGES.matcher(part).replaceAll("");
  }

  /** Returns the meanings of a table's labels. Either all of them name turbines, or none does. */
  List<Slot> slots(List<String> labels, boolean mayNameTurbines) {
    List<Slot> direct = new ArrayList<>();
    Map<String, List<Slot>> byTurbine = new TreeMap<>();
    for (int index = 0; index < labels.size(); index++) {
      Slot slot = direct(index, labels.get(index));
      if (slot != null) {
        direct.add(slot);
      } else if (mayNameTurbines && (slot = joined(index, labels.get(index))) != null) {
        byTurbine.computeIfAbsent(slot.turbine(), turbine -> new ArrayList<>()).add(slot);
      }
    }
    keepTurbines(byTurbine);
    long own = direct.stream().filter(slot -> slot.signal() != AMBIENT).count();
    long full = byTurbine.values().stream().filter(slots -> slots.size() > 1).count();
    // One column beside several turbines' is the farm's total, while bearing_temp_2 is no turbine.
    if (byTurbine.isEmpty() || own > (full > 1 ? 1 : 0)) {
      return direct;
    }
    List<Slot> all = new ArrayList<>();
    byTurbine.forEach(
        (turbine, slots) -> {
          all.addAll(slots);
          if (slots.stream().noneMatch(slot -> slot.signal() == AMBIENT)) {
            direct.stream()
                .filter(mast -> mast.signal() == AMBIENT)
                .forEach(
                    mast -> all.add(new Slot(mast.label(), turbine, AMBIENT, mast.looseness())));
          }
        });
    return all;
  }

  /** Drops what only looks like a turbine, as in bearing_temp_max and A1_rear_bearing_temp. */
  private static void keepTurbines(Map<String, List<Slot>> byTurbine) {
    Set<String> all = Set.copyOf(byTurbine.keySet());
    byTurbine
        .keySet()
        .removeIf(
            name ->
                Units.STATISTIC.matcher(name).find()
                    || name.matches("(?i)avg|mean")
                    || qualifiesAnother(name, all));
    boolean numbered = byTurbine.keySet().stream().anyMatch(SignalNames::hasDigit);
    long most = byTurbine.values().stream().mapToLong(List::size).max().orElse(0);
    byTurbine
        .entrySet()
        .removeIf(
            turbine ->
                !hasDigit(turbine.getKey())
                    && turbine.getValue().size() < Math.max(2, numbered ? most : 0));
  }

  private static boolean qualifiesAnother(String name, Set<String> all) {
    return IntStream.range(1, name.length())
        .filter(at -> JOINS.indexOf(name.charAt(at)) >= 0)
        .anyMatch(
            at ->
                hasDigit(name.substring(0, at))
                    && all.contains(name.substring(0, at))
                    && Character.isLetter(name.charAt(at + 1))
                    && !name.substring(at + 1).matches("(?i)(wtg?|wec|wea|[a-z])[ _-]?\\d+"));
  }

  static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }
}
