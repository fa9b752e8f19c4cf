package org.galeward.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.galeward.fmea.Assessment;
import org.galeward.fmea.FailureMode;
import org.galeward.json.FailureModeJson;
import org.galeward.json.Json;
import org.galeward.output.report.StudyReport;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Studies;
import org.galeward.service.StudyModes;
import org.galeward.service.store.StudyTable.Revision;
import org.jspecify.annotations.Nullable;

/** The pages of named studies. Their forms post to the API. */
@Controller("/studies")
@Hidden
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Produces(MediaType.ALL)
final class StudiesController {
  private static final int PAGE = 100;

  private record Worksheet(List<FailureModeJson> failureModes) {}

  private final Service whole;

  StudiesController(Service whole) {
    this.whole = whole;
  }

  private Studies studies(HttpRequest<?> request) {
    return FarmChoice.scoped(whole, request).studies();
  }

  @Get
  HttpResponse<String> list(HttpRequest<?> request) {
    return Pages.show(
        request,
        "studies",
        studies(request).list(new Paging(Pages.parameter(request, "cursor"), PAGE)));
  }

  @Get("/{id}")
  HttpResponse<String> study(
      HttpRequest<?> request, String id, @QueryValue @Nullable Integer revision) {
    return show(request, "study", id, revision);
  }

  @Get("/{id}/edit")
  HttpResponse<String> edit(HttpRequest<?> request, String id) {
    Studies studies = studies(request);
    Revision latest = studies.find(id, null);
    return Pages.show(request, "study/edit", Map.entry(latest, studies.modes(latest).modes()));
  }

  @Get("/{id}/fleet")
  HttpResponse<String> fleet(
      HttpRequest<?> request, String id, @QueryValue @Nullable Integer revision) {
    return show(request, "study/fleet", id, revision);
  }

  private HttpResponse<String> show(
      HttpRequest<?> request, String template, String id, @Nullable Integer number) {
    Service service = FarmChoice.scoped(whole, request).everyFarm();
    Revision revision = service.studies().find(id, number);
    StudyModes.Graded graded = service.studies().graded(revision);
    List<FailureMode> replaced =
        template.equals("study")
            ? List.of()
            : service
                .on(revision.farm())
                .turbines()
                .replacedBy(LazyLists.map(graded.assessments(), Assessment::mode));
    return Pages.show(
        request,
        template,
        new StudyView(revision, service.studies().revisions(id), graded, replaced));
  }

  @Get("/{id}/comparison")
  HttpResponse<String> compare(
      HttpRequest<?> request, String id, @QueryValue int from, @QueryValue int to) {
    Studies studies = studies(request);
    Revision earlier = studies.find(id, from);
    Revision later = studies.find(id, to);
    return Pages.show(
        request,
        "study/comparison",
        new StudyView.Comparison(
            earlier, later, studies.modes(earlier).differences(studies.modes(later))));
  }

  /** Gives the scores as the API takes them for the fleet. */
  @Get("/{id}/scores")
  HttpResponse<byte[]> scores(HttpRequest<?> request, String id, @QueryValue int revision) {
    Studies studies = studies(request);
    return HttpResponse.ok(
            Json.bytes(
                new Worksheet(
                    LazyLists.map(
                        studies.modes(studies.find(id, revision)).modes(), FailureModeJson::of))))
        .contentType(MediaType.APPLICATION_JSON);
  }

  @Get("/{id}/download/{kind}")
  HttpResponse<byte[]> download(
      HttpRequest<?> request, String id, String kind, @QueryValue int revision) throws IOException {
    Studies studies = studies(request);
    Revision found = studies.find(id, revision);
    StudyModes.Graded graded = studies.graded(found);
    return Downloads.of(
        "study-" + found.study() + "-revision-" + revision,
        kind,
        new StudyReport(
            found.name() + ", revision " + revision,
            found.file(),
            found.reading(),
            found.savedAt(),
            graded.ruleBase(),
            graded.assessments(),
            graded.revised()),
        List.of());
  }
}
