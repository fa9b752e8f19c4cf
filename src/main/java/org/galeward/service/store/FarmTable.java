package org.galeward.service.store;

import java.util.List;
import java.util.Optional;
import org.galeward.json.Json;
import org.galeward.plumbing.Sha256;
import org.galeward.scada.FleetSums;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** The farms, each with its settings and its sums. */
public record FarmTable(Handle handle) {
  private static final String FARMS =
      "SELECT name, revision, made_up, scored_as, sums, version, settled, corrected, upgrading FROM farm WHERE ";
  private static final RowMapper<Farm> FARM = ConstructorMapper.of(Farm.class);

  /** A farm's state. The migration that makes the table says what each column means. */
  public record Farm(
      String name,
      String revision,
      boolean madeUp,
      String scoredAs,
      @Nullable FleetSums sums,
      long version,
      long settled,
      long corrected,
      boolean upgrading) {
    public boolean behind() {
      return settled < version;
    }

    /** Returns whether some turbine has yet to be scored after a correction. */
    public boolean correcting() {
      return settled < corrected;
    }
  }

  /**
   * What an admin has set.
   *
   * @param catalogue null while the farm has the service's own
   */
  public record Choices(@Nullable String catalogue, Retirements retirements) {}

  public Optional<Farm> find(String name) {
    return handle.select(FARMS + "name = ?", Columns.key(name)).map(FARM).findOne();
  }

  public List<Farm> all(FarmFilter filter) {
    return filter
        .query(
            handle,
            FARMS + (filter.farms() == null ? "1 = 1" : "name IN (<farms>)") + " ORDER BY name")
        .map(FARM)
        .list();
  }

  public List<String> names() {
    return handle.select("SELECT name FROM farm ORDER BY name").mapTo(String.class).list();
  }

  public List<Farm> behind() {
    return handle.select(FARMS + "settled < version ORDER BY name").map(FARM).list();
  }

  public Farm add(String name, boolean madeUp) {
    handle.execute("INSERT INTO farm (name, made_up) VALUES (?, ?)", name, madeUp ? 1 : 0);
    return find(name).orElseThrow();
  }

  /** Removes a farm that has no turbine left. */
  public void remove(String name) {
    handle.execute("DELETE FROM job_step WHERE job IN (SELECT id FROM job WHERE farm = ?)", name);
    handle.execute("DELETE FROM job WHERE farm = ?", name);
    handle.execute("DELETE FROM farm WHERE name = ?", name);
  }

  public Choices choices(String name) {
    return handle
        .select("SELECT catalogue, retirements FROM farm WHERE name = ?", name)
        .map(ConstructorMapper.of(Choices.class))
        .one();
  }

  public void choose(String name, Choices choices) {
    handle
        .createUpdate(
            "UPDATE farm SET catalogue = :catalogue, retirements = :retirements, revision = :revision WHERE name = :name")
        .bindMethods(choices)
        .bind("revision", Sha256.hex(Json.bytes(choices)))
        .bind("name", name)
        .execute();
  }

  public void put(String name, String scoredAs, FleetSums sums, long version, long corrected) {
    handle.execute(
        "UPDATE farm SET scored_as = ?, sums = ?, version = ?, corrected = ? WHERE name = ?",
        scoredAs,
        sums,
        version,
        corrected,
        name);
  }

  public void markSettled(String name, long version) {
    handle.execute(
        "UPDATE farm SET settled = ?, upgrading = 0 WHERE name = ? AND settled < ?",
        version,
        name,
        version);
  }
}
