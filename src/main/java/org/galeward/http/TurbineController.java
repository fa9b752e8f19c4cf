package org.galeward.http;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.galeward.json.FailureModeJson;
import org.galeward.json.HistoryPageJson;
import org.galeward.json.RuleBaseIdJson;
import org.galeward.json.TurbineJson;
import org.galeward.json.TurbinePageJson;
import org.galeward.plumbing.LazyLists;
import org.galeward.service.Paging;
import org.galeward.service.Service;
import org.galeward.service.Turbines;
import org.galeward.service.store.RecordedAssessment;
import org.galeward.service.store.TurbineTable;

@Controller("/v1/turbines")
@Secured("reader")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "Turbines")
@OpenApi.Guarded
final class TurbineController {
  private final Service service;

  TurbineController(Service service) {
    this.service = service;
  }

  private Turbines turbines(HttpRequest<?> request) {
    return Scopes.of(service, request).turbines();
  }

  @Get
  @Operation(summary = "List the turbines by name, with their current grades")
  @OpenApi.Paged
  @OpenApi.SpansFarms
  @ApiResponse(responseCode = "200", description = "A page of turbines")
  HttpResponse<TurbinePageJson> listTurbines(HttpRequest<?> request) {
    Paging.Slice<Turbines.Current> page =
        turbines(request).list(Queries.paging(request, Paging.MAX));
    return Answer.ok(
            new TurbinePageJson(
                LazyLists.map(page.items(), TurbineController::turbine), page.next()))
        .response();
  }

  @Get("/{id}")
  @Operation(summary = "Get a turbine's current grades, with their evidence")
  @OpenApi.NamesTurbine
  @ApiResponse(responseCode = "200", description = "The turbine")
  HttpResponse<TurbineJson> getTurbine(HttpRequest<?> request, String id) {
    return Answer.ok(turbine(turbines(request).find(id))).response();
  }

  @Get("/{id}/history")
  @Operation(summary = "List how a turbine's grades moved, newest first")
  @OpenApi.NamesTurbine
  @OpenApi.Paged
  @ApiResponse(responseCode = "200", description = "A page of changes")
  HttpResponse<HistoryPageJson> listTurbineHistory(HttpRequest<?> request, String id) {
    Paging.Slice<TurbineTable.Change> page =
        turbines(request).history(id, Queries.paging(request, Queries.PAGE));
    return Answer.ok(
            new HistoryPageJson(
                LazyLists.map(page.items(), TurbineController::change), page.next()))
        .response();
  }

  private static TurbineJson turbine(Turbines.Current turbine) {
    RecordedAssessment top = turbine.assessments().stream().findFirst().orElse(null);
    return new TurbineJson(
        turbine.name(),
        turbine.farm(),
        turbine.stale(),
        turbine.retired() ? true : null,
        turbine.dataAt(),
        turbine.gradedAt(),
        new RuleBaseIdJson(turbine.ruleBase()),
        top == null ? null : top.risk(),
        top == null ? null : top.grade(),
        LazyLists.map(turbine.assessments(), TurbineController::mode));
  }

  private static HistoryPageJson.Change change(TurbineTable.Change change) {
    return new HistoryPageJson.Change(
        change.changedAt(),
        change.dataAt(),
        change.cause(),
        new RuleBaseIdJson(change.ruleBase()),
        change.strategies(),
        change.previousGrade(),
        mode(change.assessment()));
  }

  private static TurbineJson.Mode mode(RecordedAssessment assessment) {
    FailureModeJson mode = FailureModeJson.of(assessment.mode());
    return new TurbineJson.Mode(
        mode.id(),
        mode.turbine(),
        mode.assembly(),
        mode.failureMode(),
        mode.severity(),
        mode.occurrence(),
        mode.detection(),
        assessment.risk(),
        assessment.grade(),
        assessment.rank(),
        assessment.strategy(),
        assessment.actions(),
        assessment.joinsVisit() ? true : null,
        mode.evidence());
  }
}
