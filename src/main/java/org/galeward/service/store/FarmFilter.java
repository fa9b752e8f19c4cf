package org.galeward.service.store;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/**
 * The farms that a query may show.
 *
 * @param farms null for all; never empty
 */
public record FarmFilter(@Nullable List<String> farms) {
  public static final FarmFilter ALL = new FarmFilter(null);

  public static FarmFilter of(String farm) {
    return new FarmFilter(List.of(farm));
  }

  public boolean shows(String farm) {
    return farms == null || farms.contains(farm);
  }

  /**
   * Makes a query in which {@code #farm} tests the column farm, and {@code #turbine} the column
   * turbine.
   */
  Query query(Handle handle, String sql) {
    if (farms == null) {
      return handle.createQuery(sql.replace("#farm", "1 = 1").replace("#turbine", "1 = 1"));
    }
    return handle
        .createQuery(
            sql.replace("#turbine", "turbine IN (SELECT name FROM turbine WHERE #farm)")
                .replace("#farm", "farm IN (<farms>)"))
        .bindList("farms", farms);
  }
}
