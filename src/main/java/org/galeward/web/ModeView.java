package org.galeward.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.galeward.fmea.Evidence;
import org.galeward.fmea.FailureMode;
import org.galeward.fmea.Grade;
import org.galeward.fmea.Health;
import org.galeward.output.format.Html;
import org.galeward.output.report.EvidenceText;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.TurbineId;

/**
 * A stored mode as the fleet's pages show it.
 *
 * @param gradeTone low, medium or high
 * @param stale whether its turbine's feed has stopped
 */
public record ModeView(
    String farm, RecordedAssessment assessment, String gradeTone, boolean stale) {
  /** Returns the modes of a turbine, riskiest first. */
  static List<ModeView> of(Turbines.Current turbine, Map<String, String> tones) {
    return turbine.assessments().stream()
        .map(assessment -> of(turbine.farm(), assessment, tones, turbine.stale()))
        .toList();
  }

  static ModeView of(
      String farm, RecordedAssessment assessment, Map<String, String> tones, boolean stale) {
    return new ModeView(farm, assessment, tones.getOrDefault(assessment.grade(), "unsure"), stale);
  }

  /** Returns the tone of each grade of the active rule base. */
  static Map<String, String> tones(Service service) {
    return service.ruleBases().active().grader().grades().stream()
        .collect(toMap(Grade::name, Html::tone));
  }

  public FailureMode mode() {
    return assessment.mode();
  }

  public String link() {
    FailureMode mode = mode();
    return "/why?turbine="
        + URLEncoder.encode(Objects.requireNonNullElse(mode.turbine(), Turbines.FARM), UTF_8)
        + "&id="
        + URLEncoder.encode(mode.id(), UTF_8)
        + (farm.equals(TurbineId.DEFAULT_FARM) ? "" : "&farm=" + URLEncoder.encode(farm, UTF_8));
  }

  public String assembly() {
    return Objects.requireNonNullElse(mode().assembly(), "No assembly");
  }

  /** Returns the assembly and the failure, or the id where neither has a name. */
  public String title() {
    FailureMode mode = mode();
    return ModeTitles.title(
        mode.id(),
        mode.assembly(),
        mode.name() == null && mode.evidence() == null ? mode.id() : mode.name());
  }

  public String risk() {
    return Html.risk(assessment.risk());
  }

  Health health() {
    Evidence evidence = mode().evidence();
    return evidence == null ? Health.UNWATCHED : evidence.condition();
  }

  public boolean watched() {
    return health().signal() != null;
  }

  public boolean unknown() {
    return health().signal() != null && !health().known();
  }

  public boolean inAlert() {
    return health().alert() != Health.Alert.NONE;
  }

  /** Returns what its signals say; empty if none watches it. */
  public String condition() {
    if (health().signal() == null) {
      return "";
    }
    if (inAlert()) {
      return health().alert() == Health.Alert.LIMIT ? "over its limit" : "running hot";
    }
    return stale || unknown() ? "condition unknown" : "signal normal";
  }

  /** Returns the tone to show. Without sound data, a low grade is not shown as healthy. */
  public String tone() {
    return tone(stale || unknown());
  }

  String tone(boolean doubtful) {
    return doubtful && gradeTone.equals("low") ? "unsure" : gradeTone;
  }

  public List<String> evidence() {
    Evidence evidence = mode().evidence();
    return evidence == null
        ? List.of("Its scores were posted, without SCADA evidence.")
        : EvidenceText.of(mode());
  }
}
