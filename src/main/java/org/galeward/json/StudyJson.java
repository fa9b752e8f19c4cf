package org.galeward.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision of a named study.
 *
 * @param id the study's
 * @param file the name of the worksheet that it comes from
 * @param reading the options that the worksheet was read with, and the warnings that it drew
 * @param modes how many it has
 */
public record StudyJson(
    String id,
    String name,
    String farm,
    int revision,
    Instant savedAt,
    String savedBy,
    String note,
    String file,
    String reading,
    String ruleBase,
    int modes) {
  /** Each study's latest revision, the newest study first. */
  public record Studies(List<StudyJson> studies, @Nullable String next) {}

  /** A study's revisions, newest first. */
  public record Revisions(List<StudyJson> revisions) {}

  /** A revision with its results as they were saved, riskiest first. */
  public record Whole(@JsonUnwrapped StudyJson study, List<Mode> assessments) {}

  /** A mode with its Action Priority: H, M or L. */
  public record Mode(@JsonUnwrapped AssessmentJson assessment, String priority) {}

  /** The modes that differ between two revisions. */
  public record Comparison(StudyJson from, StudyJson to, List<Difference> changes) {}

  /** A mode that was added has no {@code before}, and one that was removed no {@code after}. */
  public record Difference(@Nullable AssessmentJson before, @Nullable AssessmentJson after) {}

  /** New scores for some modes of the revision {@code base}. */
  public record Edit(
      @Nullable Integer base, @Nullable String note, @Nullable List<@Nullable Rescored> scores) {}

  public record Rescored(
      @Nullable String id,
      @Nullable String turbine,
      @Nullable Integer position,
      @Nullable Double severity,
      @Nullable Double occurrence,
      @Nullable Double detection) {}
}
