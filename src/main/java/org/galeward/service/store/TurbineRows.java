package org.galeward.service.store;

import java.util.List;
import org.jdbi.v3.core.Handle;

/** Moves or removes all that the store holds under one turbine's name. */
public record TurbineRows(Handle handle) {
  private static final List<String> WORKED_OUT =
      List.of("checkpoint", "snapshot", "stoppage", "alert");

  /** Removes what was worked out from its rows. */
  public void forgetStates(TurbineId turbine) {
    WORKED_OUT.forEach(table -> delete(table, turbine));
  }

  /** Removes its grades and their history. Its jobs stay. */
  public void forgetGrades(TurbineId turbine) {
    delete("turbine_change", turbine);
    handle.execute("DELETE FROM turbine WHERE name = ?", turbine);
  }

  public void forgetAll(TurbineId turbine) {
    handle.execute(
        "DELETE FROM job_step WHERE job IN (SELECT id FROM job WHERE turbine = ?)", turbine);
    delete("job", turbine);
    delete("scada_row", turbine);
    forgetStates(turbine);
    forgetGrades(turbine);
  }

  private void delete(String table, TurbineId turbine) {
    handle.execute("DELETE FROM " + table + " WHERE turbine = ?", turbine);
  }

  /** Gives its rows, and what was worked out from them, to a turbine that has none. */
  public void moveData(TurbineId from, TurbineId to) {
    move("scada_row", from, to);
    WORKED_OUT.forEach(table -> move(table, from, to));
  }

  /** Gives its changes of grade and its jobs to another turbine. */
  public void moveHistory(TurbineId from, TurbineId to) {
    move("turbine_change", from, to);
    move("job", from, to);
  }

  private void move(String table, TurbineId from, TurbineId to) {
    handle.execute("UPDATE " + table + " SET turbine = ? WHERE turbine = ?", to, from);
  }
}
