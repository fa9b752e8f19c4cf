package org.galeward.input.worksheet;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.galeward.fmea.InputException;
import org.galeward.fmea.Problems;
import org.galeward.fmea.Text;
import org.galeward.input.source.Source;
import org.galeward.input.table.Table;
import org.galeward.input.table.book.Numbers;
import org.jspecify.annotations.Nullable;

/** The weight of each member of a panel. */
public final class Experts {
  /** Everyone counts the same. */
  public static final Experts EQUAL = new Experts("", Map.of());

  static final int MAX = 1_000;

  private final String file;
  private final Map<String, Double> weights;

  private Experts(String file, Map<String, Double> weights) {
    this.file = file;
    this.weights = weights;
  }

  /**
   * Reads a table of {@code expert} with a {@code weight}, or with a {@code position} and {@code
   * experience_years} that earn points.
   *
   * @param points the points for those; null for the shipped ones
   */
  public static Experts read(Source source, @Nullable Source points) {
    try (Table table =
        Table.open(source, null, Table.naming(List.of("expert", "weight", "position")))) {
      int expert = table.require(List.of("expert"))[0];
      int weight = table.column("weight");
      String years =
          Stream.of("experience", "years")
              .filter(name -> table.column(name) >= 0)
              .findFirst()
              .orElse("experience_years");
      int[] career =
          weight >= 0 && table.column("position") < 0
              ? null
              : table.require(List.of("position", years));
      ExpertPoints scale = ExpertPoints.read(points);
      Map<String, Double> weights = new HashMap<>();
      Problems problems = new Problems();
      table.forEachRow(
          problems,
          row -> {
            try {
              double value =
                  career == null || !row.text(weight).isEmpty()
                      ? table.number(row, weight)
                      : scale.of(row.text(career[0]), table.number(row, career[1]));
              add(weights, row.text(expert), value, row.text(weight));
            } catch (InputException e) {
              problems.addAll(e.at(table.place(row)));
            }
          });
      problems.throwIfAny();
      if (weights.isEmpty() || weights.size() > MAX) {
        throw new InputException(
            table.place(),
            "the file lists " + weights.size() + " experts.",
            "List from 1 to " + MAX + ".");
      }
      return new Experts(source.name(), weights);
    }
  }

  /** Reads the likes of {@code Ann=2}. With none, everyone counts the same. */
  public static Experts parse(List<String> items) {
    if (items.size() > MAX) {
      throw new InputException("experts", "there are over " + MAX + ".", "List fewer.");
    }
    Map<String, Double> weights = new HashMap<>();
    for (String item : items) {
      int split = item.lastIndexOf('=');
      if (split < 0) {
        throw new InputException(
            "experts", Text.quote(item) + " has no equals sign.", "Write each as NAME=WEIGHT.");
      }
      String weight = item.substring(split + 1).strip();
      try {
        add(weights, item.substring(0, split).strip(), Numbers.parse(weight), weight);
      } catch (InputException e) {
        throw e.at("experts");
      }
    }
    return items.isEmpty() ? EQUAL : new Experts("the list of experts", weights);
  }

  /** Returns the listed weights, by name in lower case. */
  public SortedMap<String, Double> weights() {
    return new TreeMap<>(weights);
  }

  private static void add(
      Map<String, Double> weights, String expert, double weight, String written) {
    if (!(weight > 0)) {
      throw new InputException(
          "",
          "the weight is " + Text.quote(written) + ", but must be a number above 0.",
          "Correct it.");
    }
    if (expert.isEmpty() || weights.put(key(expert), weight) != null) {
      throw new InputException(
          "",
          "the expert " + Text.quote(expert) + " is empty or repeated.",
          "List each expert once.");
    }
  }

  static String key(String expert) {
    return expert.toLowerCase(Locale.ROOT);
  }

  public boolean areListed() {
    return !weights.isEmpty();
  }

  double weight(String expert) {
    Double weight = areListed() ? weights.get(key(expert)) : Double.valueOf(1);
    if (weight == null) {
      throw new InputException(
          "",
          "the expert " + Text.quote(expert) + " is not in " + file + ".",
          "Add them there, or correct the name.");
    }
    return weight;
  }
}
