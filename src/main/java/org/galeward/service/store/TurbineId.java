package org.galeward.service.store;

/**
 * A turbine of one farm.
 *
 * @param name empty for the farm's own modes, which belong to no turbine
 */
public record TurbineId(String farm, String name) {
  /** The farm of all data that names none. */
  public static final String DEFAULT_FARM = "default";

  /** No name may hold a control character. */
  private static final char BETWEEN = '\u001f';

  /** Returns how a column holds it. */
  public String key() {
    return Columns.key(
        farm.equals(DEFAULT_FARM) ? name.replace(BETWEEN, '\0') : farm + BETWEEN + name);
  }

  public static TurbineId ofKey(String key) {
    int split = key.indexOf(BETWEEN);
    return new TurbineId(
        split < 0 ? DEFAULT_FARM : key.substring(0, split), key.substring(split + 1));
  }
}
