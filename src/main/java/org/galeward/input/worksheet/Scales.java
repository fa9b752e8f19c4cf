package org.galeward.input.worksheet;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.galeward.input.worksheet.header.ColumnRole;

/** The scales that the user named, by score. */
public record Scales(Map<ColumnRole, Scale> named) {
  public static final Scales NONE = new Scales(Map.of());

  /** Reads the likes of {@code 1-5} and {@code detection=5-1}, of which commas may join several. */
  public static Scales parse(List<String> texts) {
    Map<ColumnRole, Scale> common = new EnumMap<>(ColumnRole.class);
    Map<ColumnRole, Scale> own = new EnumMap<>(ColumnRole.class);
    for (String text : texts) {
      for (String item : text.split(",", -1)) {
        String[] sides = item.split("=", 2);
        Scale scale = Scale.parse(sides[sides.length - 1]);
        if (sides.length == 2) {
          own.put(ColumnRole.score(sides[0]), scale);
        } else {
          ColumnRole.SCORES.forEach(role -> common.put(role, scale));
        }
      }
    }
    common.putAll(own);
    return new Scales(Collections.unmodifiableMap(common));
  }

  public boolean isEmpty() {
    return named.isEmpty();
  }

  boolean names(ColumnRole role) {
    return named.containsKey(role);
  }

  Scale of(ColumnRole role) {
    return named.getOrDefault(role, Scale.STANDARD);
  }

  boolean isWorded() {
    return named.values().stream().anyMatch(Scale::worded);
  }

  @Override
  public String toString() {
    boolean shared = named.size() == 3 && Set.copyOf(named.values()).size() == 1;
    return shared ? of(ColumnRole.SEVERITY).toString() : named.toString();
  }
}
