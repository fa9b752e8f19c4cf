package org.galeward.service.store;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.json.StoredModeJson;

/** An assessment as the store has it, whatever rules are in force now. */
public record RecordedAssessment(
    FailureMode mode,
    double risk,
    String grade,
    int rank,
    Map<String, Double> membership,
    String strategy,
    List<String> actions,
    boolean joinsVisit,
    boolean noEvidence) {
  public static RecordedAssessment of(Assessment assessment) {
    return new RecordedAssessment(
        assessment.mode(),
        assessment.risk(),
        assessment.grade().name(),
        assessment.rank(),
        assessment.membership(),
        assessment.strategy(),
        assessment.actions(),
        assessment.advice().joinsVisit(),
        assessment.mode().noEvidence());
  }

  static RecordedAssessment fromJson(StoredModeJson stored) {
    return new RecordedAssessment(
        stored.toMode(),
        requireNonNull(stored.risk()),
        requireNonNull(stored.grade()),
        requireNonNull(stored.rank()),
        requireNonNull(stored.membership()),
        requireNonNull(stored.strategy()),
        requireNonNull(stored.actions()),
        Boolean.TRUE.equals(stored.joinsVisit()),
        Boolean.TRUE.equals(stored.noEvidence()));
  }

  StoredModeJson toJson() {
    StoredModeJson given = StoredModeJson.of(mode);
    return new StoredModeJson(
        given.id(),
        given.turbine(),
        given.assembly(),
        given.failureMode(),
        given.severity(),
        given.occurrence(),
        given.detection(),
        risk,
        grade,
        rank,
        membership,
        strategy,
        actions,
        joinsVisit ? true : null,
        noEvidence ? true : null,
        mode.scores().rpn(),
        given.evidence());
  }
}
