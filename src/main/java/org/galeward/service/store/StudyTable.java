package org.galeward.service.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** Named studies and their revisions. Rows are only ever added. */
public record StudyTable(Handle handle) {
  private static final String REVISIONS =
      "SELECT id AS study, farm, name, number, saved_at, saved_by, note, file, reading, rule_base, strategies, modes FROM study JOIN study_revision ON study = id ";
  private static final RowMapper<Revision> REVISION = ConstructorMapper.of(Revision.class);

  /**
   * One revision, without its modes.
   *
   * @param file the name of the worksheet that it comes from; may be empty
   * @param reading the options that the worksheet was read with
   * @param strategies the hash of the strategy rules
   */
  public record Revision(
      long study,
      String farm,
      String name,
      int number,
      Instant savedAt,
      String savedBy,
      String note,
      String file,
      String reading,
      String ruleBase,
      String strategies,
      int modes) {}

  /** Adds a study, and returns its id, unless the farm has one of that name. */
  public Optional<Long> create(String farm, String name) {
    return handle
        .select(
            "INSERT INTO study (farm, name) VALUES (?, ?) ON CONFLICT (farm, name) DO NOTHING RETURNING id",
            farm,
            name)
        .mapTo(Long.class)
        .findOne();
  }

  public void add(Revision revision, Gzipped results, @Nullable Gzipped input) {
    handle
        .createUpdate(
            "INSERT INTO study_revision VALUES (:study, :number, :savedAt, :savedBy, :note, :file, :reading, :ruleBase, :strategies, :modes, :results, :input)")
        .bindMethods(revision)
        .bind("results", results.stored())
        .bind("input", input == null ? null : input.stored())
        .execute();
  }

  /** Returns the latest revision of each study before a cursor, the newest study first. */
  public List<Revision> page(FarmFilter filter, long before, int limit) {
    return filter
        .query(
            handle,
            REVISIONS
                + "WHERE #farm AND id < :before AND number = (SELECT MAX(number) FROM study_revision WHERE study = id) ORDER BY id DESC LIMIT :limit")
        .bind("before", before)
        .bind("limit", limit)
        .map(REVISION)
        .list();
  }

  /** Returns a study's revisions, newest first. */
  public List<Revision> revisions(long study) {
    return handle
        .select(REVISIONS + "WHERE id = ? ORDER BY number DESC", study)
        .map(REVISION)
        .list();
  }

  public Gzipped results(Revision revision) {
    return content("results", revision).orElseThrow();
  }

  public Optional<Gzipped> input(Revision revision) {
    return content("input", revision);
  }

  private Optional<Gzipped> content(String column, Revision revision) {
    return handle
        .select(
            "SELECT " + column + " FROM study_revision WHERE study = ? AND number = ?",
            revision.study(),
            revision.number())
        .mapTo(byte[].class)
        .findOne()
        .map(Gzipped::new);
  }
}
