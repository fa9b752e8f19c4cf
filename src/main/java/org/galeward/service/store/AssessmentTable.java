package org.galeward.service.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.galeward.json.Json;
import org.galeward.json.StoredModesJson;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** Stored assessments. Each is one row, and so is there whole or not at all. */
public record AssessmentTable(Handle handle) {
  private static final String SUMMARIES =
      "SELECT seq, id, rule_base, strategies, created_at, created_by, modes, top_risk, top_grade, farm FROM assessment";
  private static final RowMapper<Summary> SUMMARY = ConstructorMapper.of(Summary.class);

  /** All of an assessment but its content. */
  public record Summary(
      long seq,
      String id,
      String ruleBase,
      String strategies,
      Instant createdAt,
      String createdBy,
      int modes,
      double topRisk,
      String topGrade,
      String farm) {}

  public void add(Summary summary, Gzipped answer, Gzipped request) {
    handle
        .createUpdate(
            """
            INSERT INTO assessment (id, rule_base, strategies, created_at, created_by, modes, top_risk, top_grade, farm, answer, request)
            VALUES (:id, :ruleBase, :strategies, :createdAt, :createdBy, :modes, :topRisk, :topGrade, :farm, :answer, :request)
            """)
        .bindMethods(summary)
        .bind("answer", answer)
        .bind("request", request)
        .execute();
  }

  public Optional<Summary> find(String id) {
    return handle.select(SUMMARIES + " WHERE id = ?", Columns.key(id)).map(SUMMARY).findOne();
  }

  /** Returns the assessments before a cursor, newest first. */
  public List<Summary> page(FarmFilter filter, long before, int limit) {
    return filter
        .query(handle, SUMMARIES + " WHERE #farm AND seq < :before ORDER BY seq DESC LIMIT :limit")
        .bind("before", before)
        .bind("limit", limit)
        .map(SUMMARY)
        .list();
  }

  public Optional<Gzipped> answer(String id) {
    return content("SELECT answer FROM assessment WHERE id = ?", id);
  }

  public Optional<Gzipped> request(String id) {
    return content("SELECT request FROM assessment WHERE id = ?", id);
  }

  private Optional<Gzipped> content(String sql, String id) {
    return handle.select(sql, Columns.key(id)).mapTo(Gzipped.class).findOne();
  }

  /** Returns what a stored answer says of each failure mode. */
  public static List<RecordedAssessment> recordedIn(byte[] answer) {
    return Json.read(answer, StoredModesJson.class).assessments().stream()
        .map(RecordedAssessment::fromJson)
        .toList();
  }
}
