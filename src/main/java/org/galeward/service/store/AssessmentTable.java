package org.galeward.service.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** Stored assessments. Each is one row, and so is there whole or not at all. */
public record AssessmentTable(Handle handle) {
  private static final String SUMMARY =
      "SELECT seq, id, rule_base, strategies, created_at, created_by, modes, top_risk, top_grade FROM assessment";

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
      String topGrade) {}

  public void add(Summary summary, Gzipped answer, Gzipped request) {
    handle.execute(
        "INSERT INTO assessment (id, rule_base, strategies, created_at, created_by, modes, top_risk, top_grade, answer, request) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        summary.id(),
        summary.ruleBase(),
        summary.strategies(),
        summary.createdAt().toEpochMilli(),
        summary.createdBy(),
        summary.modes(),
        summary.topRisk(),
        summary.topGrade(),
        answer.stored(),
        request.stored());
  }

  public Optional<Summary> find(String id) {
    return handle
        .select(SUMMARY + " WHERE id = ?", Columns.key(id))
        .map(AssessmentTable::summary)
        .findOne();
  }

  /** Returns the assessments before a cursor, newest first. */
  public List<Summary> page(long before, int limit) {
    return handle
        .select(SUMMARY + " WHERE seq < ? ORDER BY seq DESC LIMIT ?", before, limit)
        .map(AssessmentTable::summary)
        .list();
  }

  public Gzipped answer(Summary summary) {
    return new Gzipped(
        handle
            .select("SELECT answer FROM assessment WHERE seq = ?", summary.seq())
            .mapTo(byte[].class)
            .one());
  }

  public Gzipped request(Summary summary) {
    return new Gzipped(
        handle
            .select("SELECT request FROM assessment WHERE seq = ?", summary.seq())
            .mapTo(byte[].class)
            .one());
  }

  private static Summary summary(ResultSet row, StatementContext context) throws SQLException {
    return new Summary(
        row.getLong("seq"),
        row.getString("id"),
        row.getString("rule_base"),
        row.getString("strategies"),
        Columns.time(row, "created_at"),
        row.getString("created_by"),
        row.getInt("modes"),
        row.getDouble("top_risk"),
        row.getString("top_grade"));
  }
}
