package org.galeward.web;

import static java.util.stream.Collectors.joining;

import io.micronaut.http.HttpStatus;
import java.util.List;
import java.util.stream.Stream;
import org.galeward.assess.Assessor;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.http.Rejection;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Studies;
import org.galeward.service.Turbines;
import org.galeward.service.store.StudyTable.Revision;
import org.galeward.service.store.TurbineId;
import org.jspecify.annotations.Nullable;

/**
 * Where Why takes a mode from: a study, a turbine, or the scores in its address.
 *
 * @param stored null if only the address has the mode
 * @param others the modes beside it on its turbine, on which its advice can depend
 * @param back the page that lists them
 * @param choices the address of each mode there
 */
public record ModeSource(
    Assessor assessor,
    @Nullable FailureMode stored,
    List<FailureMode> others,
    Section.Link back,
    List<Section.Link> choices) {
  static ModeSource ofStudy(Studies studies, Revision revision, int position) {
    List<FailureMode> modes =
        LazyLists.map(studies.graded(revision).assessments(), Assessment::mode);
    if (position < 0 || position >= modes.size()) {
      throw new Rejection(HttpStatus.NOT_FOUND, "The revision has no such mode.");
    }
    FailureMode mode = modes.get(position);
    return new ModeSource(
        studies.assessor(revision),
        mode,
        modes.stream()
            .filter(
                other ->
                    mode.turbine() != null
                        && mode.turbine().equals(other.turbine())
                        && !other.id().equals(mode.id()))
            .toList(),
        new Section.Link(StudyView.link(revision, ""), revision.name()),
        LazyLists.of(
            modes.size(), i -> new Section.Link(StudyView.why(revision, i), title(modes.get(i)))));
  }

  /** With no id, it takes the turbine's riskiest mode. */
  static ModeSource ofTurbine(Assessor assessor, Turbines.Current turbine, String id) {
    FailureMode mode =
        id.isEmpty() && !turbine.modes().isEmpty() ? turbine.modes().get(0) : turbine.mode(id);
    return new ModeSource(
        assessor,
        mode,
        turbine.modes().stream().filter(other -> !other.id().equals(mode.id())).toList(),
        new Section.Link(Links.turbine(turbine.id()), title(turbine.id())),
        turbine.modes().stream()
            .map(each -> new Section.Link(link(turbine.id(), each.id()), title(each)))
            .toList());
  }

  static ModeSource ofAddress(Assessor assessor) {
    return new ModeSource(
        assessor, null, List.of(), new Section.Link("/assess", "the worksheet"), List.of());
  }

  /** The farm's own modes have an empty turbine, which an address must still give. */
  static String link(TurbineId turbine, String id) {
    String link = Links.about("/why", "turbine", turbine, "id", id);
    return turbine.name().equals(Turbines.FARM)
        ? link + (link.contains("?") ? "&" : "?") + "turbine="
        : link;
  }

  static String title(TurbineId turbine) {
    return (turbine.name().equals(Turbines.FARM) ? "the farm-wide modes" : turbine.name())
        + (Links.farm(turbine).isEmpty() ? "" : ", " + turbine.farm());
  }

  static String title(FailureMode mode) {
    return Stream.of(mode.label(), mode.assembly(), mode.name())
        .filter(part -> part != null && !part.isEmpty())
        .collect(joining(" · "));
  }
}
