package org.galeward.web;

import java.util.List;
import org.galeward.fmea.FailureMode;
import org.galeward.json.StudyJson;
import org.galeward.service.StudyModes;
import org.galeward.service.store.StudyTable.Revision;

/**
 * One revision of a study, as its pages show it.
 *
 * @param revisions all of the study's, newest first
 * @param replaced the fleet's posted scores that these would replace or remove
 */
public record StudyView(
    Revision revision,
    List<Revision> revisions,
    StudyModes.Graded graded,
    List<FailureMode> replaced) {
  /** Two revisions, and the modes that differ. */
  public record Comparison(Revision from, Revision to, List<StudyJson.Difference> changes) {}

  public static String link(Revision revision, String page) {
    return Links.to("/studies/" + revision.study() + page, "revision", revision.number());
  }

  public String link(String page) {
    return link(revision, page);
  }

  public static String why(Revision revision, int position) {
    return Links.to(
        "/why", "study", revision.study(), "revision", revision.number(), "position", position);
  }

  public boolean isLatest() {
    return revision.equals(revisions.get(0));
  }
}
